const OPERATORS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'null'];

/** What a client may send that a column cannot hold, or that lies between its values. */
const ODD = {
  number: ['0.5', '-0', '32768', '2147483648', '-1e300', '1e-320', '9007199254740991', '1e19', '0.1', '10.5'],
  bigint: ['9223372036854775808', '-9223372036854775809', '9'.repeat(80), '0', '9007199254740993'],
  decimal: [
    '10.5',
    '010.5000',
    '-0',
    `0.${'0'.repeat(40)}1`,
    '9'.repeat(80),
    '12345678901234567890.01234567891',
    '0.3',
  ],
  string: [
    '',
    '\0',
    'a\0b',
    "'; --",
    '%',
    '\\',
    '?',
    '$1',
    'A',
    'ADA',
    'a ',
    '😀',
    '\uffff',
    '2024-05-06',
    'x'.repeat(300),
  ],
  date: [
    '0000-01-01T00:00:00Z',
    '0001-01-01T00:00:00Z',
    '9999-12-31T23:59:59.999Z',
    '+275760-09-13T00:00:00Z',
    '2024-02-29',
  ],
  enum: ['other'],
  boolean: ['true', 'false'],
};

/** The query parameters of a filter, sort and page for the relation at `path`. Most values are those of `rows`. */
export function randomArguments(path, names, fields, rows, { pick, some, chance, below }) {
  const textFor = (name) => {
    const { kind, options } = fields[name];
    if (chance(0.3)) return pick(ODD[options.decimal ? 'decimal' : kind]);
    const value = pick(rows.filter((row) => row[name] !== null))[name];
    return kind === 'date' ? new Date(value.getTime() + pick([0, 0, 1, -1, 500])).toISOString() : String(value);
  };
  const parameters = new URLSearchParams();
  for (const name of chance(0.8) ? some(names, 2) : []) {
    const operator = pick(OPERATORS);
    const texts = Array.from({ length: operator === 'in' ? 1 + below(3) : 1 }, () => textFor(name));
    parameters.set(`filter:${path}[${name}][${operator}]`, operator === 'null' ? chance(0.5) : texts.join());
  }
  if (chance(0.6))
    parameters.set(
      `sort:${path}`,
      some(names, 2).map((name) => pick(['', '-']) + name),
    );
  if (chance(0.6)) parameters.set(`limit:${path}`, below(6));
  if (chance(0.3)) parameters.set(`offset:${path}`, pick([0, 1, 2, 3, 1e9, 2 ** 31]));
  return parameters.toString();
}
