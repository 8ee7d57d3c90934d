// Twenty models of twenty fields, each linked to four others, and includes of fifty fields over four levels.
export const MODELS = 20;

const SCALARS = Object.entries({
  name: ["string({ include: 'default' })", 'string'],
  code: ["string({ from: 'code_text' })", 'string'],
  count: ['number()', 'number'],
  price: ["number({ include: 'default' })", 'number'],
  active: ['boolean()', 'boolean'],
  createdAt: ['date()', 'string'],
  deletedAt: ['date({ nullable: true })', 'string | null'],
  state: ["enum(['new', 'done'])", "'new' | 'done'"],
  tags: ['string({ list: true })', 'string[]'],
  label: ['string({ compute: (row) => row.name })', 'string'],
  serial: ['bigint()', 'string'],
  extra: ['json()', 'unknown'],
  notes: ['string()', 'string'],
});

/** How many scalars each level of an include names. With its three relations, that makes fifty. */
const WIDTHS = [12, 12, 12, 11];
const CHAIN = [
  ['children', '[]'],
  ['owner', ' | null'],
  ['parent', ''],
] as const;

/** With `annotated`, each relation names its model's type, as a package that emits declarations needs. */
export function largeModels(annotated = false): string {
  const models = Array.from({ length: MODELS }, (_, index) => {
    const thunk = (step: number) => {
      const name = `Model${(index + step) % MODELS}`;
      return `()${annotated ? `: typeof ${name}` : ''} => ${name}`;
    };
    return `export const Model${index} = model('Model${index}', {
  id: field.number({ include: 'always' }),
  secret: field.string({ include: 'never' }),
  margin: field.number({ allow: (_row, context) => context.isStaff }),
${SCALARS.map(([name, [call]]) => `  ${name}: field.${call},`).join('\n')}
  children: field.many(${thunk(1)}, { include: 'default', defaults: '[name,code]' }),
  owner: field.one(${thunk(7)}, { key: 'ownerId', load: async (ids) => new Map(ids.map((id) => [id, {}])) }),
  parent: field.one(${thunk(MODELS - 1)}),
  peers: field.map(${thunk(10)}),
}, { id: 'id' });`;
  });
  return `import { field, model } from '@popcorn/core';\n${models.join('\n')}\n`;
}

interface Sample {
  readonly text: string;
  readonly object: string;
  /** The result's type, written out. */
  readonly type: string;
}

/** Each `variant` lists the fields in another order and leaves others out, so the compiler cannot reuse its work. */
function request(variant: number, level = 0): Sample {
  const turned = SCALARS.map(
    (_, index) => SCALARS[(index + variant + level * Math.ceil(variant / 13)) % SCALARS.length],
  );
  const scalars = turned.slice(0, WIDTHS[level]) as typeof SCALARS;
  const text = scalars.map(([name]) => name);
  const object = scalars.map(([name]) => `${name}: true`);
  const type = ['id: number', ...scalars.map(([name, [, written]]) => `${name}: ${written}`)];
  const [relation, suffix] = CHAIN[level] ?? [];
  if (relation) {
    const below = request(variant, level + 1);
    text.push(relation + below.text);
    object.push(`${relation}: ${below.object}`);
    type.push(`${relation}: ${below.type}${suffix}`);
  }
  return { text: `[${text}]`, object: `{ ${object.join(', ')} }`, type: `{ ${type.join('; ')} }` };
}

const CALLS = {
  project: (model: string, { text }: Sample) => `project(${model}, {}, '${text}')`,
  'client, string': (model: string, { text }: Sample) => `await api.route<typeof ${model}>('/').get('${text}')`,
  'client, object': (model: string, { object }: Sample) => `await api.route<typeof ${model}>('/').get(${object})`,
};
export const FORMS = Object.keys(CALLS) as (keyof typeof CALLS)[];

/** Calls whose results are assigned to and from their written-out types, so that all four levels are worked out. */
export function largeCalls(form: keyof typeof CALLS, count: number, from = './models.js'): string {
  const calls = Array.from({ length: count }, (_, index) => {
    const each = request(index);
    return `let result${index} = ${CALLS[form](`models.Model${index}`, each)};
export const written${index}: ${each.type} = result${index};
result${index} = written${index};`;
  });
  return `import { createClient } from '@popcorn/client';
import { project } from '@popcorn/core';
import * as models from '${from}';
const api = createClient();
${calls.join('\n')}\n`;
}
