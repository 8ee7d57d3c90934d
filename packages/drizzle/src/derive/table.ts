import type { Column as OrmColumn, Relation as OrmRelation, Table as OrmTable } from '@popcorn/core/orm';
import { type Column, is, One, type Relation } from 'drizzle-orm';
import { remember } from '../remember.js';
import { tablesReferredTo } from '../schema/indexes.js';
import { type Pairing, pairingOf } from '../schema/pairing.js';
import { type Database, propertyOf, type Source, sourceOf } from '../schema/source.js';
import { columnOf } from './column.js';

/** A table as the layer that all ORMs share knows it, with the way back to Drizzle's. */
export interface DrizzleTable extends OrmTable {
  readonly source: Source;
  readonly relations: ReadonlyMap<string, DrizzleRelation>;
}

interface DrizzleRelation extends OrmRelation {
  pairing(): Pairing;
}

const EXPRESSION: OrmColumn = { type: 'SQL expression', kind: undefined, nullable: true };

const tables = new WeakMap<Source, DrizzleTable>();

export function tableOf(db: Database, source: Source): DrizzleTable {
  const { name, columns, expressions, relations, primaryKey } = source;
  return remember(tables, source, () => ({
    name,
    source,
    primaryKey,
    columns: new Map([...mapped(columns, columnOf), ...mapped(expressions, () => EXPRESSION)]),
    relations: new Map(mapped(relations, (relation) => relationOf(db, source, relation))),
  }));
}

function mapped<From, To>(record: Readonly<Record<string, From>>, convert: (value: From) => To): [string, To][] {
  return Object.entries(record).map(([name, value]) => [name, convert(value)]);
}

/** Nothing is worked out before it is asked for, so that a faulty relation matters only if a model has it. */
function relationOf(db: Database, source: Source, relation: Relation): DrizzleRelation {
  const target = () => sourceOf(db, relation.referencedTable);
  const propertiesOf = (holder: Source, columns: readonly Column[]) => columns.map((each) => propertyOf(holder, each));
  const pairing = () => {
    const found = pairingOf(db, relation);
    if (!(found instanceof Error)) return found;
    throw new TypeError(
      `Drizzle cannot tell the columns of the relation "${source.name}.${relation.fieldName}": ${found.message}. Declare its other side in relations(), or omit it.`,
    );
  };
  return {
    kind: is(relation, One) ? 'one' : 'many',
    pairing,
    target: () => (isInSchema(db, relation) ? tableOf(db, target()) : absent(relation)),
    get key() {
      return propertiesOf(source, pairing().fields);
    },
    get references() {
      return propertiesOf(target(), pairing().references);
    },
    get required() {
      // Despite its name, `isNullable` says that no column of the key is.
      if (!is(relation, One) || !relation.isNullable) return false;
      // `one(profiles, { fields: [users.id], … })` does not mean that every user has a profile.
      const isOwnId = String(this.key) === String(source.primaryKey);
      return !isOwnId || tablesReferredTo(relation.sourceTable).includes(relation.referencedTable);
    },
  };
}

function isInSchema({ _: { fullSchema } }: Database, { referencedTable }: Relation): boolean {
  return Object.values(fullSchema).includes(referencedTable);
}

/** A table that the database was not told of cannot be described, so no model gets a relation to it. */
function absent({ referencedTableName }: Relation): OrmTable {
  return { name: referencedTableName, columns: new Map(), relations: new Map(), primaryKey: [] };
}
