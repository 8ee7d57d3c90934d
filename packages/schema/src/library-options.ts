// JSON Schema has no Date, BigInt or bytes, and each library has its own hook for what it cannot express. These hooks
// put a keyword on those three and mark the rest as opaque, so that it is refused by name or replaced by the caller.
import type { StandardJsonSchema } from './standard.js';

/** The keyword that says what JSON Schema cannot. */
export const NATIVE = 'x-popcorn-native';

/** Its value for what is neither JSON nor one of the three. Left blank, that would read as a declared "anything". */
export const OPAQUE = 'opaque';

type Draft = Record<string, unknown>;

function isBlank(node: Draft): boolean {
  return ['type', '$ref', 'anyOf', 'oneOf', 'allOf', 'enum', 'const', NATIVE].every((keyword) => !(keyword in node));
}

function nativeOfClass(candidate: unknown): string | undefined {
  if (typeof candidate !== 'function') return undefined;
  if (candidate === Date) return 'date';
  return candidate === Uint8Array || candidate.prototype instanceof Uint8Array ? 'bytes' : undefined;
}

function nativeOfType(type: unknown): string | undefined {
  return type === 'void' ? 'undefined' : ['date', 'bigint', 'undefined'].find((known) => known === type);
}

interface ZodSchema extends StandardJsonSchema {
  readonly _zod: { readonly def: { readonly type: string; readonly valueType?: ZodSchema }; readonly bag: Draft };
}

const OPAQUE_IN_ZOD = ['custom', 'transform', 'function', 'symbol', 'nan', 'file', 'map', 'set'];
/** The Maps and Sets whose values are being described. One that holds itself stays opaque. */
const describing = new Set<ZodSchema>();

/** Zod does not look inside a Map or a Set, so their values are described apart, under an id of their own. */
function zodCollection(collection: ZodSchema): Draft | undefined {
  const { type, valueType } = collection._zod.def;
  const describer = valueType?.['~standard'].jsonSchema;
  if ((type !== 'map' && type !== 'set') || !describer || describing.has(collection)) return undefined;
  describing.add(collection);
  try {
    const values = { ...describer.output({ target: 'draft-2020-12', libraryOptions: zod }), $id: 'values' };
    return type === 'set' ? { type: 'array', items: values } : { type: 'object', additionalProperties: values };
  } finally {
    describing.delete(collection);
  }
}

const zod = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Draft }): void {
    const { def, bag } = zodSchema._zod;
    const native = def.type === 'custom' ? nativeOfClass(bag.Class) : nativeOfType(def.type);
    const collection = zodCollection(zodSchema);
    if (collection) Object.assign(jsonSchema, collection);
    else if (native) jsonSchema[NATIVE] = native;
    else if (OPAQUE_IN_ZOD.includes(def.type) && isBlank(jsonSchema)) jsonSchema[NATIVE] = OPAQUE;
  },
};

const arktype = {
  fallback({ code, base, domain, proto }: { code: string; base: Draft; domain?: string; proto?: unknown }) {
    const native = nativeOfType(code) ?? nativeOfType(domain) ?? nativeOfClass(proto);
    if (native) return { ...base, [NATIVE]: native };
    return code === 'proto' || isBlank(base) ? { [NATIVE]: OPAQUE } : base;
  },
};

/** ArkType has no hook for a morph, whose output it leaves blank. Unlike `unknown`, its input is not blank too. */
function markMorphs(output: unknown, input: unknown): unknown {
  if (typeof output !== 'object' || !output) return output;
  if (Array.isArray(output)) return output.map((each, index) => markMorphs(each, Object(input)[index]));
  const isEmpty = (node: unknown) => JSON.stringify(node) === '{}';
  if (isEmpty(output) && !isEmpty(input)) return { [NATIVE]: OPAQUE };
  return Object.fromEntries(Object.entries(output).map(([key, each]) => [key, markMorphs(each, Object(input)[key])]));
}

const OPAQUE_IN_VALIBOT = /^(?!any$|unknown$|lazy$|(exact_)?optional$|undefinedable$)/;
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
  overrideSchema({
    valibotSchema,
    jsonSchema,
  }: {
    valibotSchema: { type: string; class?: unknown };
    jsonSchema: Draft;
  }) {
    const { type } = valibotSchema;
    const isOpaque = isBlank(jsonSchema) && OPAQUE_IN_VALIBOT.test(type);
    const native = nativeOfType(type) ?? nativeOfClass(valibotSchema.class) ?? (isOpaque ? OPAQUE : undefined);
    return native && { [NATIVE]: native };
  },
  // Left alone, a transformation is described by its input, whose properties it may be there to remove.
  overrideAction({ valibotAction: { kind, type } }: { valibotAction: { kind: string; type: string } }) {
    return kind === 'transformation' && !KEEPS_TYPE.test(type) ? (CONVERTS[type] ?? { [NATIVE]: OPAQUE }) : undefined;
  },
};

const LIBRARY_OPTIONS: ReadonlyMap<string, Draft> = new Map(Object.entries({ zod, arktype, valibot }));

/** The JSON Schema of what a library's schema gives. */
export function outputSchemaOf({ vendor, jsonSchema }: StandardJsonSchema['~standard']): Draft {
  const options = { target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS.get(vendor) } as const;
  const output = jsonSchema.output(options);
  return vendor === 'arktype' ? (markMorphs(output, jsonSchema.input?.(options)) as Draft) : output;
}
