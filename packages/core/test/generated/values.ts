import * as fc from 'fast-check';

class Decimal {
  constructor(text) {
    this.toJSON = () => text;
  }
}

const unit = fc.oneof(
  fc.constantFrom('a', ' ', '"', '\\', '\n', '\0', '\u001f', '\u007f', '\u0080', 'é', '\u07ff', '\u2028', '名', '😀'),
  fc.constantFrom('\ud800', '\udbff', '\udc00', '\uffff'),
  fc.nat(0xffff).map((code) => String.fromCharCode(code)),
);
const string = fc.oneof(fc.string(), fc.string({ unit }), fc.string({ unit, minLength: 40, maxLength: 70 }));
const number = fc.oneof(
  fc.constantFrom(0, -0, 1e21, 1e-7, 9, 10, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 53, Number.NaN, Infinity),
  fc.integer(),
  fc.integer().map((cents) => cents / 100),
  fc.integer({ min: -99_999, max: 99_999 }).map((mills) => mills / 1000),
  fc.double(),
);
const [YEAR_0, YEAR_10000] = [-62_167_219_200_000, 253_402_300_800_000];
const date = fc.oneof(
  fc
    .constantFrom(-1, YEAR_0, YEAR_0 - 1, YEAR_10000, YEAR_10000 - 1, 951_782_400_000, Number.NaN)
    .map((t) => new Date(t)),
  fc.date({ min: new Date(YEAR_0), max: new Date(YEAR_10000) }),
  fc.date(),
);
const bytes = fc.uint8Array().chain((all) => fc.constantFrom(all, all.subarray(1), Buffer.from(all)));

/** The value that each kind of scalar field expects. */
export const SCALARS = { string, number, boolean: fc.boolean(), date, bigint: fc.bigInt(), bytes };

export const anyScalar = fc.oneof(
  fc.constantFrom(null, undefined),
  ...Object.values(SCALARS),
  string.map((text) => new Decimal(text)),
);
export const scalarList = fc.oneof(
  fc.array(anyScalar, { maxLength: 3 }),
  fc.array(fc.oneof(string, fc.array(number, { maxLength: 2 })), { maxLength: 3 }).map((list) => new Set(list)),
);

const key = fc.constantFrom('aa', 'bb', '__proto__', '7', '"');
const entries = (held) => fc.array(fc.tuple(key, held), { maxLength: 3 });
export const plainData = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    anyScalar,
    entries(tie('value')).map(Object.fromEntries),
    entries(tie('value')).map((list) => new Map(list)),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
})).value;
