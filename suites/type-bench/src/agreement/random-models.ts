import type { Random } from './random.ts';
import { randomList } from './random-include.ts';

/** What an include may name of a generated model: each field that is on offer, and the model that it leads to. */
export type Outline = Map<string, Outline | undefined>;

export interface RandomModels {
  /** A module that is both JavaScript and TypeScript. It exports each model by its name. */
  readonly source: string;
  readonly outlines: ReadonlyMap<string, Outline>;
}

const SCALARS = ['string(', 'number(', 'boolean(', 'date(', 'bigint(', 'bytes(', 'json(', "enum(['on'], "];
const SUMMED = ['number(', 'bigint(', 'string({ decimal: true }', 'date(', "enum(['on']"];
const AGGREGATES = ["count('rr')", "min('rr.vv')", "max('rr.vv')", "sum('rr.vv')", "avg('rr.vv')"];

/** Four linked models, the last of which extends the first, and a union of the first two. */
export function randomModels(random: Random, prefix: string): RandomModels {
  const names = ['A', 'B', 'C', 'D'].map((letter) => prefix + letter);
  const either = `${prefix}U`;
  const outlines = new Map([...names, either].map((name): [string, Outline] => [name, new Map()]));
  // Sample rows take every way through the unions, which is slow, so most sets have theirs only at the root.
  const targets = random.chance(0.3) ? [...names, either] : names;
  // Side-loading wants an id of all the members of a union, or of none.
  const memberIds = random.chance(0.75) ? ['id', 'code'] : [undefined];
  const hidden = new Set<string>();
  // Every model has the field that aggregates go over, of one kind as a union needs.
  const summed = random.pick(SUMMED);
  const isNumeric = /number|bigint|decimal/.test(summed);

  const drafts = names.map((name, index) => {
    const isChild = index === 3;
    const outline = outlines.get(name) as Outline;
    if (isChild) for (const entry of outlines.get(names[0] as string) ?? []) outline.set(...entry);
    const marks = random.chance(0.6) ? ['always', 'default', 'default', 'never'] : ['never'];
    const own = isChild ? ['aa', 'cc', 'ee', 'ss'] : ['aa', 'bb', 'cc', 'dd', 'rr', 'ss'];

    const fields = own.map((field) => {
      const target = field >= 'rr' ? random.pick(targets) : undefined;
      const mark = random.chance(marks.length / 8) ? random.pick(marks) : undefined;
      if (mark === 'never' && index === 0) hidden.add(field);
      if (mark === 'never' || (isChild && hidden.has(field))) outline.delete(field);
      else outline.set(field, target === undefined ? undefined : outlines.get(target));
      return { field, target, mark, kind: random.pick(['one', 'one', 'many', 'many', 'map']) };
    });
    const counts =
      index < 2 && fields.some(({ field, kind, mark }) => field === 'rr' && kind === 'many' && mark !== 'never');
    if (counts) outline.set('nn', undefined);
    return { name, index, fields, counts };
  });
  outlines.get(either)?.set('kind', undefined);
  for (const name of names.slice(0, 2))
    for (const entry of outlines.get(name) ?? []) outlines.get(either)?.set(...entry);

  // Sub-defaults come second, since they name the fields of other models.
  const source = drafts.map(({ name, index, fields, counts }) => {
    const lines = fields.map(({ field, target, mark, kind }) => {
      const below = target === undefined ? undefined : outlines.get(target);
      // Sub-defaults that refine each other round a cycle have no end, so only these may hold sub-lists.
      const leadsOn = names.slice(index + 1, 3).includes(target ?? '');
      const options = [
        mark && `include: '${mark}'`,
        random.chance(0.2) && 'nullable: true',
        random.chance(0.15) && 'allow: (row) => !row.denied',
        random.chance(0.2) ? "key: 'key', load: () => new Map()" : random.chance(0.1) && 'optional: true',
        !below && random.chance(0.2) && 'list: true',
        below && random.chance(0.5) && `defaults: '${randomList(random, below, leadsOn ? 2 : 1, false)}'`,
      ];
      const call = below ? `${kind}(() => ${target}, ` : random.pick(SCALARS);
      return `  ${field}: field.${call}{ ${options.filter(Boolean).join(', ')} }),`;
    });
    if (counts) lines.push(`  nn: field.${random.pick(isNumeric ? AGGREGATES : AGGREGATES.slice(0, 3))},`);
    lines.push(`  vv: field.${summed}),`);
    const id = index === 3 ? undefined : random.pick(index < 2 ? memberIds : ['id', 'id', 'code', undefined]);
    if (id) lines.push(`  ${id}: field.${id === 'id' ? 'number' : 'string'}(),`);
    const options = [
      id && `id: '${id}'`,
      index === 2 && random.chance(0.6) && 'open: true',
      index === 3 && `extends: ${names[0]}`,
    ];
    return `export const ${name} = model('${name}', {\n${lines.join('\n')}\n}, { ${options.filter(Boolean).join(', ')} });\n`;
  });
  source.push(`export const ${either} = union('${either}', { a: ${names[0]}, b: ${names[1]} }, { by: 'kind' });\n`);
  return { source: source.join(''), outlines };
}
