// The steps from which schemas are put together. Each adds its rows' values as well.
import type { Dice } from '../dice.ts';
import { TYPES, type TypeName } from './column-types.ts';
import { type Column, columnOf, type Row, type Schema, snakeCase, type Table } from './schema.ts';

const MOST_ROWS = 20;

export function addColumn(table: Table, column: Column, valueFor: (row: Row, index: number) => string | null): Column {
  table.columns.push(column);
  for (const [index, row] of table.rows.entries()) row[column.name] = valueFor(row, index);
  return column;
}

export const keysOf = (type: TypeName) => TYPES[type].keys ?? [];

/** A table with a row for each of `keys`, and the columns that every table has. */
function tableWith(dice: Dice, schema: Schema, noun: string, keys: Row[]): Table {
  const name = schema.name + noun;
  const rows = dice.shuffled(keys).slice(0, MOST_ROWS);
  const sqlName = schema.naming === 'same' ? name : snakeCase(name).slice(1);
  const table: Table = { name, sqlName, key: [], columns: [], relations: [], computed: [], rows };
  const hidden = { nullable: false, hiddenBy: 'description' } as const;
  const mostlyOne = () => (dice.chance(0.7) ? '1' : '2');
  addColumn(table, { name: 'seq', type: 'whole', nullable: false }, (_, index) => `${index + 1}`);
  addColumn(table, { name: 'rank', type: 'whole', nullable: true }, () => dice.pick(['0', '1', '1', '2', null]));
  addColumn(table, { name: 'tenant', type: 'whole', ...hidden }, mostlyOne);
  addColumn(table, { name: 'keeper', type: 'whole', ...hidden }, mostlyOne);
  addColumn(table, { name: 'secret', type: 'slug', ...hidden }, () => 'SECRET');
  schema.tables.push(table);
  return table;
}

/** `key` holds the type of each column of the primary key. */
export function addTable(dice: Dice, schema: Schema, noun: string, key: Record<string, TypeName>): Table {
  const parts = Object.entries(key);
  // Few values for each part of a composite key, so that rows differ in one part only.
  const valuesOf = (type: TypeName) => (parts.length > 1 ? keysOf(type).slice(0, 4) : keysOf(type));
  const keys = parts.reduce<Row[]>(
    (rows, [name, type]) => rows.flatMap((row) => valuesOf(type).map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
  const table = tableWith(dice, schema, noun, keys);
  table.key = Object.keys(key);
  table.columns.unshift(...parts.map(([name, type]) => ({ name, type, nullable: false })));
  return table;
}

/** A column that holds every value of its type, as far as there are rows. */
export function addValues(dice: Dice, table: Table, name: string, type: TypeName, nullable: boolean): Column {
  const values = dice.shuffled([...TYPES[type].values, ...(nullable ? [null] : [])]);
  return addColumn(table, { name, type, nullable }, (_, index) => values[index % values.length] ?? null);
}

/** A unique column beside the primary key. It is null once the type's values run out. */
export function addUnique(dice: Dice, table: Table, name: string, type: TypeName): Column {
  const keys = dice.shuffled(keysOf(type));
  return addColumn(table, { name, type, nullable: true }, (_, index) => keys[index] ?? null);
}

interface ForeignKey {
  readonly name: string;
  readonly back: string;
  /** Default: the target's primary key. */
  readonly to?: string[] | undefined;
  readonly required?: boolean;
  readonly oneToOne?: boolean;
  /** Whether keys of this type are now and then spelt otherwise than their targets are. Default: never. */
  readonly respells?: (type: TypeName) => boolean;
  /** Each row's target. Default: a few targets have most of the rows. */
  readonly targets?: readonly Row[];
}

/** Adds the columns of a foreign key, and both of its relations. Gives the columns. */
export function addForeignKey(dice: Dice, table: Table, target: Table, given: ForeignKey): Column[] {
  const { name, back, to = target.key, required = false, oneToOne = false } = given;
  const candidates = dice.shuffled(target.rows.filter((row) => to.every((each) => row[each] !== null)));
  const skewed = () => candidates[dice.below(1 + dice.below(Math.min(candidates.length, 9)))];
  const targets = given.targets ?? table.rows.map((_, index) => (oneToOne ? candidates[index] : skewed()));
  const columns = to.map((referenced) => {
    const { type } = columnOf(target, referenced);
    const { respell } = TYPES[type];
    const column = { name: name + referenced[0]?.toUpperCase() + referenced.slice(1), type, nullable: !required };
    return addColumn(table, column, (_, index) => {
      const key = targets[index]?.[referenced] ?? null;
      if (key === null || (!required && dice.chance(0.12))) return null;
      // This one may lead nowhere.
      if (!required && !oneToOne && dice.chance(0.1)) return dice.pick(keysOf(type));
      return respell && given.respells?.(type) && dice.chance(0.3) ? respell(key) : key;
    });
  });
  const from = columns.map((column) => column.name);
  const shared = { by: 'key', pair: `${table.name}_${name}` } as const;
  table.relations.push({ name, kind: 'one', target, link: { ...shared, back, owns: true, from, to } });
  target.relations.push({
    name: back,
    kind: oneToOne ? 'one' : 'many',
    target: table,
    link: { ...shared, back: name, owns: false, from: to, to: from },
  });
  return columns;
}

function pairsOf(dice: Dice, left: Table, right: Table): [Row, Row][] {
  const pairs = left.rows.slice(0, 7).flatMap((one) => right.rows.slice(0, 7).map((other): [Row, Row] => [one, other]));
  return dice.shuffled(pairs).slice(0, MOST_ROWS);
}

/** A join table whose primary key is its two foreign keys. */
export function addJoinTable(dice: Dice, schema: Schema, left: Table, right: Table): Table {
  const pairs = pairsOf(dice, left, right);
  const table = tableWith(
    dice,
    schema,
    'Link',
    Array.from(pairs, () => ({})),
  );
  const side = (target: Table, name: string, at: 0 | 1) =>
    addForeignKey(dice, table, target, {
      name,
      back: `${name}Links`,
      required: true,
      targets: pairs.map((pair) => pair[at]),
    });
  table.key = [...side(left, 'left', 0), ...side(right, 'right', 1)].map(({ name }) => name);
  return table;
}

/** A many-to-many relation without a model for its join table. Both tables have a key of one column. */
export function addJunction(dice: Dice, one: Table, other: Table): void {
  // Prisma puts the model that is first in the alphabet in the column A.
  const [a, b] = one.name < other.name ? [one, other] : [other, one];
  const keyOf = (table: Table, row: Row) => row[table.key[0] as string] as string;
  const rows = pairsOf(dice, a, b).map(([left, right]): [string, string] => [keyOf(a, left), keyOf(b, right)]);
  const shared = { by: 'junction', pair: `${a.name}To${b.name}`, rows } as const;
  a.relations.push({ name: 'tags', kind: 'many', target: b, link: { ...shared, back: 'tagged', owns: true } });
  b.relations.push({ name: 'tagged', kind: 'many', target: a, link: { ...shared, back: 'tags', owns: false } });
}
