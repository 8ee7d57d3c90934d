import type { Dice } from '../dice.ts';
import { TYPES, type TypeName } from './column-types.ts';
import { addColumn, addForeignKey, addJoinTable, addJunction, addTable, addUnique, addValues } from './parts.ts';
import { addRules } from './rules.ts';
import { type Column, columnOf, type Feature, type Relation, type Schema, type Table } from './schema.ts';

/** What one ORM can declare on one database. */
export interface Abilities {
  readonly types: readonly TypeName[];
  has(feature: Feature): boolean;
}

const mayBeNull = (type: TypeName, { has }: Abilities) => !TYPES[type].list || has('nullLists');

/** Prisma's own `include` compares keys itself, and knows of no collation. */
const respellsIn =
  ({ has }: Abilities) =>
  (type: TypeName) =>
    type !== 'collated' || has('collatedKeys');

/** Owners and their things. A thing has a column of every type, and a relation by each type that can be a key. */
export function everyType(dice: Dice, abilities: Abilities): Schema {
  const schema: Schema = { name: 'All', naming: 'same', tables: [] };
  const respells = respellsIn(abilities);
  const owners = addTable(dice, schema, 'Owner', { id: 'whole' });
  const things = addTable(dice, schema, 'Thing', { id: 'whole' });
  const firstOwners = owners.rows.toSorted((a, b) => Number(a.id) - Number(b.id));
  const targets = things.rows.map((_, index) => firstOwners[index % 4 === 0 ? 1 : 0] ?? {});
  addForeignKey(dice, things, owners, { name: 'owner', back: 'things', required: true, targets });
  for (const type of abilities.types) {
    addValues(dice, things, `${type}Value`, type, mayBeNull(type, abilities));
    if (!TYPES[type].keys) continue;
    const { name } = addUnique(dice, owners, `${type}Key`, type);
    addForeignKey(dice, things, owners, { name: `${type}Owner`, back: `${type}Things`, to: [name], respells });
  }
  for (const relation of owners.relations) if (relation.kind === 'many') relation.list = { maxLimit: 50 };
  return schema;
}

/** Three tables or four, with keys, columns, relations and rules by chance. */
export function generateSchema(dice: Dice, index: number, abilities: Abilities): Schema {
  const { has } = abilities;
  const schema: Schema = {
    name: `S${index}`,
    namespace: has('namespaces') && index % 2 === 1 ? `space${index}` : undefined,
    naming: (['snake', 'mapped', 'same'] as const)[index % 3] ?? 'same',
    dbFromContext: index % 4 === 2,
    tables: [],
  };
  const tables = ['Album', 'Book', 'Card'].map((noun) => generateTable(dice, schema, noun, abilities));
  const [albums, books, cards] = tables as [Table, Table, Table];
  const respells = respellsIn(abilities);
  const refer = (table: Table, target: Table, name: string, back: string, oneToOne = false) => {
    const unique = dice.chance(0.25) && dice.pick(abilities.types.filter((type) => TYPES[type].keys));
    const to = unique ? [addUnique(dice, target, `${back}Code`, unique).name] : undefined;
    const required = !oneToOne && table !== target && dice.chance(0.25);
    const hiddenBy = dice.pick<Column['hiddenBy']>([
      undefined,
      undefined,
      'description',
      has('keysWithoutProperty') ? 'undeclared' : undefined,
    ]);
    for (const column of addForeignKey(dice, table, target, { name, back, to, required, oneToOne, respells })) {
      column.hiddenBy = hiddenBy;
    }
  };
  refer(books, albums, 'album', 'books');
  refer(cards, books, 'book', 'cards');
  if (dice.chance(0.6)) refer(cards, albums, 'album', 'cards');
  const tree = dice.pick(tables);
  refer(tree, tree, 'parent', 'children');
  refer(dice.pick(tables), dice.pick(tables), 'twin', 'twinOf', true);
  if (dice.chance(0.7) && !has('onlySingleKeys')) addJoinTable(dice, schema, dice.pick(tables), dice.pick(tables));

  const [one, other] = dice.shuffled(tables.filter(({ key, isView }) => key.length === 1 && !isView));
  if (has('junctions') && one && other) addJunction(dice, one, other);
  for (const table of tables) addThrough(dice, table);
  addRules(dice, schema, abilities);
  return schema;
}

function generateTable(dice: Dice, schema: Schema, noun: string, abilities: Abilities): Table {
  const { types, has } = abilities;
  const id = dice.chance(0.3) ? 'whole' : dice.pick(types.filter((type) => TYPES[type].primary));
  const region = dice.pick(['whole', 'slug']);
  const key = dice.pick<Record<string, TypeName>>([{ id }, { id }, { id }, { region, id }, { id, region }]);
  const table = addTable(dice, schema, noun, has('onlySingleKeys') ? { id } : key);
  for (const type of dice.shuffled(types).slice(0, 4)) {
    addValues(dice, table, `${type}Value`, type, mayBeNull(type, abilities) && dice.chance(0.7));
  }
  table.isView = has('views') && table.key.length === 1 && dice.chance(0.2);
  table.isKeyless = table.isView && !has('keysOnViews');
  table.hasDefaultOrder = has('defaultOrders') && dice.chance(0.3);
  if (has('hiddenColumns') && dice.chance(0.5)) columnOf(table, 'secret').hiddenBy = 'orm';
  if (has('softDeletion') && dice.chance(0.3)) {
    const type = types.includes('moment') ? 'moment' : 'isoMoment';
    const deletedAt = { name: 'deletedAt', type, nullable: true, hiddenBy: 'description' } as const;
    addColumn(table, deletedAt, () => (dice.chance(0.25) ? '2024-01-01 00:00:00' : null));
    table.softDeletes = true;
  }
  if (has('hooks') && dice.chance(0.3)) {
    addValues(dice, table, 'isPrivate', 'flag', false).hiddenBy = dice.pick([undefined, 'description']);
    addValues(dice, table, 'note', 'slug', false).incomparable = !has('comparableHooks');
    table.hook = dice.pick(['subscriber', 'method']);
  }
  return table;
}

/** Any table with two foreign keys serves as a join table, and may then lead to one row twice. */
function addThrough(dice: Dice, table: Table): void {
  const isDerived = (each: Table) => !each.isKeyless;
  const paths = table.relations.flatMap((first) =>
    first.target.relations.flatMap((second): [Relation, Relation][] => {
      if (first.kind !== 'many' || first.link.by !== 'key' || second.link.by !== 'key') return [];
      const leadsOn = second.link.owns && second.link.pair !== first.link.pair && second.target !== first.target;
      return leadsOn && [table, first.target, second.target].every(isDerived) ? [[first, second]] : [];
    }),
  );
  const chosen = paths.filter(([first]) => first.target.name.endsWith('Link') || dice.chance(0.3)).slice(0, 2);
  for (const [index, steps] of chosen.entries()) {
    table.relations.push({
      name: `reached${index}`,
      kind: 'many',
      target: steps[1].target,
      link: { by: 'through', steps },
    });
  }
}
