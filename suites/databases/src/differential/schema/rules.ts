import type { Dice } from '../dice.ts';
import type { Abilities } from './generate.ts';
import { addUndeclared, chooseLoader } from './hand-written.ts';
import { columnOf, exposedColumns, type Relation, type Schema, settled, sortable, type Table } from './schema.ts';

/** Adds what a description says beyond the tables: `where`, `allow`, `compute`, and the options of lists. */
export function addRules(dice: Dice, { tables }: Schema, abilities: Abilities): void {
  for (const table of tables) {
    table.hasWhere = dice.chance(0.35);
    if (dice.chance(0.1)) columnOf(table, table.key[0] as string).hiddenBy = 'description';
    for (const column of table.columns) column.guarded = column.name.endsWith('Value') && dice.chance(0.12);
  }
  const writesLoaders = abilities.has('handWrittenLoaders');
  if (writesLoaders) for (const table of tables) addUndeclared(dice, table, tables);
  const steps = tables.flatMap(({ relations }) =>
    relations.flatMap(({ link }) => (link.by === 'through' ? link.steps : [])),
  );
  for (const table of tables) {
    for (const relation of table.relations) {
      if (relation.kind === 'many') relation.list = listOptions(dice, relation.target);
      if (steps.includes(relation)) continue;
      relation.guarded = dice.chance(0.1);
      if (writesLoaders) chooseLoader(dice, table, relation);
    }
    table.computed.push(...['first', 'second'].map((name) => ({ name, ...needOf(dice, table) })));
  }
}

function listOptions(dice: Dice, target: Table): NonNullable<Relation['list']> {
  const sort = settled(target, dice.chance(0.25) ? [dice.pick(['', '-']) + dice.pick(sortable(target)).name] : []);
  return {
    // A list with no limit at all takes another path.
    ...dice.pick([{}, { maxLimit: 50 }, { maxLimit: 50 }, { limit: 3, maxLimit: 50 }]),
    ...(sort.length > 0 && { sort }),
  };
}

function needOf(dice: Dice, table: Table) {
  const path: Relation[] = [];
  let reached = table;
  for (let steps = dice.below(3); steps > 0; steps--) {
    // Where two fields read one property, nothing says whose loader meets a need.
    const readTwice = reached.relations.flatMap(({ name, handWritten }) =>
      handWritten?.from ? [name, handWritten.from] : [],
    );
    const relation = dice.pick(reached.relations.filter(({ name }) => !readTwice.includes(name)));
    if (!relation) break;
    path.push(relation);
    reached = relation.target;
  }
  return { path, column: dice.pick([...exposedColumns(reached), columnOf(reached, 'keeper')]) };
}
