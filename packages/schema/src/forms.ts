import { NATIVE } from './library-options.js';
import type { Form, ReadShape, ScalarKind, Shape } from './shape.js';
import type { Node } from './standard.js';

type Keywords = Exclude<Node, boolean>;

/** What a node's own keywords allow, or `undefined` if they say nothing of its type. */
export function formsOf(node: Node, read: ReadShape): Shape | undefined {
  if (typeof node === 'boolean') return node ? undefined : { forms: [] };
  if (node[NATIVE] === 'undefined') return { forms: [], optional: true };
  if (JSON.stringify(node.not) === '{}') return { forms: [] };

  const types = [node.type ?? (node.properties ? 'object' : [])].flat() as string[];
  const values = 'const' in node ? [node.const] : (node.enum as unknown[] | undefined);
  const nullable = (values ?? types).includes(values ? null : 'null');
  if (node[NATIVE]) return { forms: [{ kind: node[NATIVE] as ScalarKind }], nullable };
  if (values) return { forms: enumForms(values), nullable };
  if (types.length === 0) return undefined;
  const named = new Set(types.map((type) => (type === 'integer' ? 'number' : type)));
  return { forms: [...named].filter((type) => type !== 'null').map((type) => formOf(type, node, read)), nullable };
}

function enumForms(all: readonly unknown[]): Form[] {
  const values = all.filter((value) => typeof value === 'string' || typeof value === 'number');
  const forms: Form[] = values.length > 0 ? [{ kind: 'enum', values }] : [];
  if (all.some((value) => typeof value === 'boolean')) forms.push({ kind: 'boolean' });
  if (all.some((value) => typeof value === 'object' && value))
    forms.push({ kind: 'unknown', what: 'a constant object' });
  return forms;
}

function formOf(type: string, node: Keywords, read: ReadShape): Form {
  if (type === 'string') return { kind: node.format === 'date-time' ? 'date' : 'string' };
  if (type === 'number' || type === 'boolean') return { kind: type };
  if (type === 'object') return objectForm(node, read);
  if (type !== 'array') return { kind: 'unknown', what: `of the type "${type}"` };
  const items = node.items as Node | undefined;
  if (!Array.isArray(node.prefixItems)) return { kind: 'list', parts: [items ?? true] };
  return { kind: 'tuple', parts: [...node.prefixItems, ...(items ? [items] : [])] };
}

// Where there are named properties, they are the allow-list: whatever else the schema would let in is not read.
function objectForm(node: Keywords, read: ReadShape): Form {
  const required = (node.required ?? []) as string[];
  const properties = new Map(Object.entries((node.properties ?? {}) as Record<string, Node>));
  const values = [...Object.values(node.patternProperties ?? {}), node.additionalProperties].filter(Boolean) as Node[];

  // A record over an enum has the type of an object, so it is read as one.
  const keys = read((node.propertyNames ?? true) as Node).forms.flatMap((form) =>
    form.kind === 'enum' ? form.values : [],
  );
  if (properties.size === 0 && values[0]) for (const key of keys) properties.set(String(key), values[0]);

  if (properties.size > 0) return { kind: 'object', properties, required };
  return values.length > 0
    ? { kind: 'record', parts: values }
    : { kind: 'unknown', what: 'an object with no properties' };
}
