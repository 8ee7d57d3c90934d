// JSON Schema has no Date, BigInt or bytes, and each library has its own hook for what it cannot express. These hooks
// put a keyword on those three and leave the rest blank, so that it is refused by name or replaced by the caller.

/** The keyword that says what JSON Schema cannot. */
export const NATIVE = 'x-popcorn-native';

type Draft = Record<string, unknown>;

function nativeOfClass(candidate: unknown): string | undefined {
  if (typeof candidate !== 'function') return undefined;
  if (candidate === Date) return 'date';
  return candidate === Uint8Array || candidate.prototype instanceof Uint8Array ? 'bytes' : undefined;
}

function nativeOfType(type: unknown): string | undefined {
  return ['date', 'bigint', 'undefined'].find((known) => known === type);
}

interface ZodContext {
  readonly zodSchema: { readonly _zod: { readonly def: { readonly type: string }; readonly bag: Draft } };
  readonly jsonSchema: Draft;
}

const zod = {
  unrepresentable: 'any',
  override({ zodSchema: { _zod }, jsonSchema }: ZodContext) {
    const native = _zod.def.type === 'custom' ? nativeOfClass(_zod.bag.Class) : nativeOfType(_zod.def.type);
    if (native) jsonSchema[NATIVE] = native;
  },
};

const arktype = {
  fallback({ code, base, domain, proto }: { code: string; base: Draft; domain?: string; proto?: unknown }) {
    const native = nativeOfType(code) ?? nativeOfType(domain) ?? nativeOfClass(proto);
    return native ? { ...base, [NATIVE]: native } : base;
  },
};

const KEEPS_TYPE = /^(trim.*|to_\w+_case|to_m\w+_value|normalize|brand|flavor|readonly|sort_items|filter_items)$/;
const CONVERTS: Record<string, Draft> = {
  to_date: { [NATIVE]: 'date' },
  to_bigint: { [NATIVE]: 'bigint' },
  to_number: { type: 'number' },
  to_string: { type: 'string' },
  to_boolean: { type: 'boolean' },
};

const valibot = {
  errorMode: 'ignore',
  overrideSchema({ valibotSchema }: { valibotSchema: { type: string; class?: unknown } }) {
    const native = nativeOfType(valibotSchema.type) ?? nativeOfClass(valibotSchema.class);
    return native && { [NATIVE]: native };
  },
  // Left alone, a transformation is described by its input, whose properties it may be there to remove.
  overrideAction({ valibotAction: { kind, type } }: { valibotAction: { kind: string; type: string } }) {
    return kind === 'transformation' && !KEEPS_TYPE.test(type) ? (CONVERTS[type] ?? {}) : undefined;
  },
};

export const LIBRARY_OPTIONS: ReadonlyMap<string, Draft> = new Map(Object.entries({ zod, arktype, valibot }));
