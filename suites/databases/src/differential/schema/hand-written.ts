// Relations whose fields and loaders the application writes itself.
import type { Dice } from '../dice.ts';
import { addColumn } from './parts.ts';
import { type HandWritten, idOf, type Relation, type Table } from './schema.ts';

function loaderRules(dice: Dice, mayOrder: boolean): HandWritten {
  return { where: dice.chance(0.3), orderBy: mayOrder ? dice.pick([undefined, 'column', 'expression']) : undefined };
}

/** Without an id, nothing says whether the ties of a sort go by the key or by the loader's order. */
const hasId = (table: Table) => idOf(table) !== undefined;

/** Drizzle's `relations()` cannot name a view, so those relations are always written by hand. */
export function chooseLoader(dice: Dice, table: Table, relation: Relation): void {
  const { kind, link, target, handWritten } = relation;
  // A hand-written loader knows of no model for its join table.
  if (handWritten || (link.by === 'through' && link.steps[0].target.hasWhere)) return;
  if (table.isKeyless || target.isKeyless || dice.chance(0.2)) {
    relation.handWritten = loaderRules(dice, kind === 'many' && hasId(target));
  }
}

/** Adds relations of which the ORM knows nothing: by a list of ids, by a key with ties, and a second view of one. */
export function addUndeclared(dice: Dice, table: Table, tables: readonly Table[]): void {
  const rules = (mayOrder: boolean) => ({ ...loaderRules(dice, mayOrder), undeclared: true });
  const original = dice.pick(table.relations);
  if (original.link.by === 'key' && dice.chance(0.3)) {
    const handWritten = { ...rules(original.kind === 'many' && hasId(original.target)), from: original.name };
    table.relations.push({ ...original, name: `${original.name}Again`, handWritten });
  }
  const target = dice.pick(tables);
  if (target.isKeyless) return;
  if (dice.chance(0.3)) {
    const picks = { name: 'picks', type: 'doc', nullable: true } as const;
    addColumn(table, picks, () => dice.pick(['[3,1,99,3]', '[]', '[2,null]', '[2,1,4]', null]));
    table.relations.push({ name: 'picked', kind: 'many', target, link: { by: 'list' }, handWritten: rules(false) });
  }
  if (dice.chance(0.3)) {
    const link = { by: 'key', pair: '', back: '', owns: true, from: ['rank'], to: ['rank'] } as const;
    table.relations.push({ name: 'peer', kind: 'one', target, link, handWritten: rules(true) });
  }
}
