import { mergeProperties } from './combine.js';
import { NATIVE, OPAQUE } from './library-options.js';
import { keyPatternsOf, toRegExp } from './record-keys.js';
import { ANYTHING, type Form, isObjectForm, type Reader, type ScalarKind, type Shape, unknown } from './shape.js';
import type { Keywords, Node } from './standard.js';

/** The types that are one kind of scalar. Those beyond JSON Schema's own are TypeBox's. */
const SCALARS = new Map<unknown, ScalarKind>([
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['bigint', 'bigint'],
  ['Date', 'date'],
  ['Uint8Array', 'bytes'],
  ['RegExp', 'string'],
]);
const ABSENT: readonly unknown[] = ['undefined', 'void'];
const OF_OBJECTS = ['properties', 'patternProperties', 'additionalProperties', 'required'];

/** What a node's own keywords allow, leaving aside its references, unions and intersections. */
export function formsOf(node: Keywords, read: Reader): Shape {
  if (node[NATIVE] === OPAQUE) return unknown('of no known type, as with a transform or a class');
  if (ABSENT.includes(node[NATIVE] ?? node.type)) return { forms: [], optional: true };
  if (node.not === true || (node.not && Object.keys(node.not).length === 0)) return { forms: [] };

  const types = [node.type ?? impliedType(node, read)].flat();
  const values = 'const' in node ? [node.const] : (node.enum as unknown[] | undefined);
  const nullable = values ? values.includes(null) : types.includes('null');
  if (node[NATIVE]) return { forms: [{ kind: node[NATIVE] as ScalarKind }], nullable };
  if (values) return { forms: enumForms(values), nullable };
  if (types.length === 0) return ANYTHING;
  return { forms: types.filter((type) => type !== 'null').map((type) => formOf(type, node, read)), nullable };
}

function impliedType(node: Keywords, read: Reader): string[] {
  if (OF_OBJECTS.some((keyword) => typeof node[keyword] === 'object') || conditionalProperties(node, read).length > 0) {
    return ['object'];
  }
  return node.items || node.prefixItems ? ['array'] : [];
}

function enumForms(all: readonly unknown[]): Form[] {
  const values = all.filter((value) => typeof value === 'string' || typeof value === 'number');
  const forms: Form[] = values.length > 0 ? [{ kind: 'enum', values }] : [];
  for (const constant of all) if (typeof constant === 'boolean') forms.push({ kind: 'boolean', constant });
  if (all.some((value) => typeof value === 'bigint')) forms.push({ kind: 'bigint' });
  if (all.some((value) => typeof value === 'object' && value)) forms.push(...unknown('a constant object').forms);
  return forms;
}

function formOf(type: unknown, node: Keywords, read: Reader): Form {
  if (type === 'string') return { kind: node.format === 'date-time' ? 'date' : 'string' };
  if (type === 'object') return objectForm(node, read);
  if (type === 'array') return arrayForm(node);
  const kind = SCALARS.get(type);
  return kind ? { kind } : { kind: 'unknown', what: `of the type "${type}"` };
}

// Before draft 2020-12, a tuple's positions were in `items`, and what follows them in `additionalItems`.
function arrayForm({ prefixItems, items, additionalItems }: Keywords): Form {
  const [positions, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
  if (!Array.isArray(positions)) return { kind: 'list', parts: [(rest ?? true) as Node] };
  return { kind: 'tuple', parts: [...positions, rest ?? false] };
}

// Where there are named properties, they are the allow-list: whatever else the schema would let in is not read.
function objectForm(node: Keywords, read: Reader): Form {
  const required = Array.isArray(node.required) ? node.required : [];
  const properties = new Map(Object.entries((node.properties ?? {}) as Record<string, Node>));
  for (const [name, each] of conditionalProperties(node, read)) if (!properties.has(name)) properties.set(name, each);
  const values = [...Object.values(node.patternProperties ?? {}), node.additionalProperties].filter(Boolean) as Node[];

  if (properties.size === 0 && values.length > 0) {
    const value = read.join('anyOf', values);
    // A record over an enum has the type of an object, so it is read as one.
    const { forms } = read.shape((node.propertyNames ?? true) as Node);
    if (!forms.every((form) => form.kind === 'enum')) return recordForm(node, value);
    for (const key of forms.flatMap((form) => form.values)) properties.set(String(key), value);
  }
  const isListed = properties.size > 0 || node.properties || node.additionalProperties === false;
  return isListed ? { kind: 'object', properties, required } : { kind: 'someObject', required };
}

function recordForm(node: Keywords, value: Node): Form {
  const keys = keyPatternsOf(node);
  const broken = keys?.find((pattern) => !toRegExp(pattern));
  if (broken === undefined) return { kind: 'record', parts: [value], keys };
  return { kind: 'unknown', what: `a record with the pattern "${broken}", which is no regular expression` };
}

/** The properties that are declared only under some condition. */
function conditionalProperties(node: Keywords, read: Reader): [string, Node][] {
  const branches = [node.then, node.else, ...Object.values(node.dependentSchemas ?? {})].filter(Boolean) as Node[];
  const objects = branches.flatMap((branch) => read.shape(branch).forms).filter(isObjectForm);
  return [...mergeProperties(read, 'anyOf', objects)];
}
