import { Column, is, Many, SQL, StringChunk } from 'drizzle-orm';
import { labelOf } from '../load/keys.js';
import { type Lookup, lookupOf, type Order } from '../load/lookup.js';
import { familyOf } from '../schema/family.js';
import { type Pairing, pairingOf } from '../schema/pairing.js';
import { type Database, isUnique, type Source, sourceOf } from '../schema/source.js';
import type { Related } from './read.js';
import type { PlacedField } from './wanted.js';

/** The connection that a query runs on, and the request's context if that is known. */
export interface Connection {
  readonly db: Database;
  readonly context: { readonly context: unknown } | undefined;
}

/**
 * The order in which a join gives exactly the rows that this field's loader would, or `undefined` if no join does.
 * A loader of the application's own may filter by tenant or skip deleted rows, so nothing stands in for it.
 */
export function orderAsJoin(on: Connection, source: Source, { relation }: Related, field: PlacedField) {
  const { load, keys } = field.options;
  const lookup = lookupOf(load);
  if (!lookup || lookup.where.length > 0 || lookup.through || keys) return undefined;
  const pairing = pairingOf(on.db, relation);
  if (pairing instanceof Error || lookup.many !== is(relation, Many)) return undefined;
  const isSame =
    pairing.fields.length === lookup.columns.length &&
    isPartOf(pairing, source, field, lookup) &&
    pairing.fields.every((column, index) => compareAlike(column, pairing.references[index] as Column)) &&
    lookup.orderBy.every((term) => isPlainTerm(term, relation.referencedTable)) &&
    runsOn(on, lookup);
  return isSame ? lookup.orderBy : undefined;
}

/** The order of a relation that has to be on the row, since a field without a loader reads it there. */
export function orderOnRow(on: Connection, source: Source, related: Related): Order {
  const { fields, name } = related;
  const differs = (field: PlacedField) => orderAsJoin(on, source, related, field)?.length !== 0;
  const bypassed = fields.find((field) => field.options.load && differs(field));
  if (!bypassed) return [];
  const other = fields.find(({ options }) => !options.load) as PlacedField;
  throw new TypeError(
    `${bypassed.label}: ${other.label} has no loader, so "${name}" has to be joined, which would bypass this field's. Give ${other.label} a loader.`,
  );
}

/** A loader that goes by only some of a relation's columns finds the rows of other tenants. */
export function checkWholeKey(db: Database, source: Source, field: PlacedField): void {
  const lookup = lookupOf(field.options.load);
  if (!lookup || lookup.through || lookup.where.some((each) => typeof each === 'function')) return;
  const { columns, where } = lookup;
  const pairings = Object.values(source.relations)
    .map((relation) => pairingOf(db, relation))
    .filter((pairing): pairing is Pairing => !(pairing instanceof Error) && isPartOf(pairing, source, field, lookup));
  const [whole] = pairings;
  if (!whole || pairings.some(({ fields }) => fields.length === columns.length)) return;
  const known = [...columns, ...where.flatMap(columnsIn)];
  const isPinned = whole.references.every((column) => known.includes(column));
  if (isPinned || isUnique(sourceOf(db, (columns[0] as Column).table), columns)) return;
  const properties = whole.fields.map((column) =>
    Object.keys(source.columns).find((each) => source.columns[each] === column),
  );
  throw new TypeError(
    `${field.label}: its loader goes by only part of the key that relations() declares, so it would find rows that are not related. Give it [${whole.references.map(labelOf).join(', ')}], with key: ['${properties.join("', '")}'].`,
  );
}

/** Whether the relation pairs each of the loader's columns with the same property as the field does. */
function isPartOf({ fields, references }: Pairing, source: Source, { key }: PlacedField, { columns }: Lookup): boolean {
  return (
    key.length === columns.length &&
    columns.every((column, index) => {
      const from = source.columns[key[index] as string];
      return references.some((reference, at) => reference === column && fields[at] === from);
    })
  );
}

/**
 * A join compares two columns, and a loader a column with a value that has been through JavaScript. They agree if the
 * types are the same, and nothing is lost on the way.
 */
function compareAlike(from: Column, to: Column): boolean {
  const family = familyOf(from);
  if (family !== familyOf(to) || /instant|float|other/.test(family)) return false;
  if (family === 'decimal') return from.dataType !== 'number';
  const typeOf = (column: Column) => column.getSQLType().replace(/\(.*/, '').replace('varchar', 'text');
  return family === 'integer' || typeOf(from) === typeOf(to);
}

/** A join rewrites every column of its order to be the joined table's, which only suits that table's own. */
function isPlainTerm(term: unknown, table: unknown): boolean {
  if (is(term, Column)) return term.table === table;
  if (is(term, StringChunk)) return /^(\s|,|asc|desc|nulls|first|last)*$/i.test(term.value.join(''));
  return is(term, SQL) && term.queryChunks.every((chunk) => isPlainTerm(chunk, table));
}

function columnsIn(chunk: unknown): Column[] {
  if (is(chunk, Column)) return [chunk];
  return is(chunk, SQL) ? chunk.queryChunks.flatMap(columnsIn) : [];
}

function runsOn({ db, context }: Connection, lookup: Lookup): boolean {
  return typeof lookup.db === 'function'
    ? context !== undefined && lookup.db(context.context) === db
    : lookup.db === db;
}
