// A loader that goes by only some of a relation's columns finds the rows of other tenants.
import { isUnique, type PlannedField } from '@popcorn/core/orm';
import { type Column, is, One } from 'drizzle-orm';
import { columnsIn, isPartOf } from '../plan/joinable.js';
import { labelOf } from '../schema/column.js';
import { type Database, schemaOf } from '../schema/database.js';
import { type DrizzleTable, type Pairing, propertiesOf } from '../schema/table.js';

/** `target` has the loader's columns, and `where` is its own fixed condition. */
export function checkWholeKey(
  table: DrizzleTable,
  field: PlannedField,
  target: DrizzleTable,
  columns: readonly Column[],
  where: unknown,
): void {
  // Either way, the rest of the key follows from this part.
  if (isUnique(table, field.key) || isUnique(target, propertiesOf(target, columns))) return;
  const pairings = Array.from(table.relations.values(), ({ pairing }) => pairing).filter(
    (pairing): pairing is Pairing => !(pairing instanceof Error) && isPartOf(pairing, table, field, columns),
  );
  const [whole] = pairings;
  if (!whole || pairings.some(({ fields }) => fields.length === columns.length)) return;
  const known = [...columns, ...columnsIn(where)];
  if (whole.references.every((column) => known.includes(column))) return;
  throw new TypeError(
    `${field.label}: its loader goes by only part of the key that relations() declares, so it would find rows that are not related. Give it [${whole.references.map(labelOf).join(', ')}], with key: ['${propertiesOf(table, whole.fields).join("', '")}'].`,
  );
}

/** Of several rows that share part of a composite key, the first is as likely as not another tenant's. */
export function checkSeveral(db: Database, columns: readonly Column[]): void {
  const keys = Object.values(schemaOf(db).schema ?? {})
    .flatMap(({ relations }) => Object.values(relations))
    .map((relation): readonly Column[] => (is(relation, One) && relation.config?.references) || [])
    .filter((references) => columns.every((column) => references.includes(column)));
  const [whole] = keys;
  if (!whole || keys.some(({ length }) => length === columns.length)) return;
  throw new TypeError(
    `loadOne() found several rows by ${columns.map(labelOf).join(', ')}, which is only part of a key. Give it [${whole.map(labelOf).join(', ')}], or an "orderBy" that says which row to take.`,
  );
}
