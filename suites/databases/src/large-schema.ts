// Fifty models of twenty fields, each linked to four others, with a description and four-level includes for them.
export const MODELS = 50;

const COLUMNS = [
  ['String', 'string'],
  ['Int', 'number'],
  ['Boolean', 'boolean'],
  ['DateTime?', 'Date | null'],
] as const;
const STEPS = [1, 7];

const name = (at: number) => `M${(at + MODELS) % MODELS}`;
const forEachModel = (text: (at: number) => string) => Array.from({ length: MODELS }, (_, at) => text(at)).join('\n');
const columns = (text: (property: string, types: (typeof COLUMNS)[number]) => string) =>
  [0, 1, 2].flatMap((round) => COLUMNS.map((types, at) => text(`c${round}${at}`, types))).join('\n');

export const prismaModels = forEachModel((at) => {
  const relations = STEPS.map(
    (step) => `parent${step}Id Int
parent${step} ${name(at - step)} @relation(fields: [parent${step}Id], references: [id])
children${step} ${name(at + step)}[]`,
  );
  return `model ${name(at)} {\nid Int @id\nsecret String\nown${at} Int\n${columns((each, [type]) => `${each} ${type}`)}\n${relations.join('\n')}\n}`;
});

export const entityClasses = forEachModel((at) => {
  const relations = STEPS.map(
    (step) => `parent${step}Id: number; parent${step}: ${name(at - step)}; children${step}: ${name(at + step)}[];`,
  );
  return `export declare class ${name(at)} { id: number; secret: string; own${at}: number; ${columns((each, [, type]) => `${each}: ${type};`)} ${relations.join(' ')} }`;
});

/** `call` opens the call, and `sources` is the object that holds each model's source. */
export function largeProgram(call: string, sources: string): string {
  const entries = forEachModel(
    (at) => `${name(at)}: {
  source: ${sources}.${name(at)}, omit: ['secret'], ${at % 5 === 0 ? 'where: () => ({ c02: true }),' : ''}
  fields: { c00: { include: 'default' }, children1: { limit: 10, sortable: ['c01'] } }, add: { n: field.count('children1') },
},`,
  );
  const scalars = 'id,c00,c01,c02,c03,c10,c11,c12,c13,c20,c21,n';
  const include = `[${scalars},children1[${scalars},parent7[${scalars},children7[${scalars}]]]]`;
  const uses = [0, 17, 34].map(
    (at) =>
      `export const result${at}: number | undefined = project(models.${name(at)}, {}, '${include}').children1[0]?.parent7?.children7[0]?.c01;`,
  );
  return `import { field, project } from '@popcorn/core';\nconst models = ${call}, {\n${entries}\n});\n${uses.join('\n')}`;
}
