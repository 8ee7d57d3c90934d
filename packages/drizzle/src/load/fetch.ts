import type { Model, RelationArguments } from '@popcorn/core';
import { is, Many } from 'drizzle-orm';
import type { Tuple } from '../engines/engine.js';
import { engineOf } from '../engines/engine-of.js';
import { orderOnRow } from '../plan/joinable.js';
import { planRead, type Related } from '../plan/read.js';
import { stableKey, type Wanted } from '../plan/wanted.js';
import { requirePairing } from '../schema/pairing.js';
import { type Database, isUnique, propertyOf, type Source, sourceHolding } from '../schema/source.js';
import { translateArguments } from './arguments.js';
import { conditionsOf } from './conditions.js';
import { encodeKey } from './keys.js';
import { type Lookup, type Row, targetColumn } from './lookup.js';
import { isPacked } from './match.js';
import { countRows, type Search, selectRows } from './statements.js';

/** One call of a loader. */
export interface Call {
  readonly context: unknown;
  readonly model?: Model | undefined;
  readonly arguments?: RelationArguments | undefined;
}

/** The rows of each key, with what is wanted of them. */
export async function fetchRows(lookup: Lookup, keys: readonly unknown[], wanted: Wanted, call: Call) {
  const { search, sort } = searchFor(lookup, call);
  const { db, target, columns, through } = search;
  const { properties, relations } = planRead(db, target, wanted);
  const unloaded = relations.filter(({ isLoaded }) => !isLoaded);
  const joinedBy = unloaded.flatMap((related) => keyOf(db, target, related));
  // A scalar field has no model to say what to read, so it gets the key.
  const own = wanted.readers.length > 0 || through ? [] : columns.map((column) => propertyOf(target, column));

  const isSingle = !through && isUnique(target, columns);
  const takesFirst = !lookup.many && !isSingle && lookup.orderBy.length > 0;
  const shape = {
    properties: [...new Set([...properties, ...joinedBy, ...own])],
    order: isSingle ? [] : [...sort, ...lookup.orderBy, ...stableKey(target, wanted)],
    offset: call.arguments?.offset,
    limit: takesFirst ? 1 : call.arguments?.limit,
  };
  const groups = await forEachKey(search, keys, (part) => selectRows(search, part, shape));
  const lists = groups.map((rows) => rows ?? []);
  for (const related of unloaded) await attach(db, target, lists.flat(), related, call.context);
  return lists;
}

export async function fetchCounts(lookup: Lookup, keys: readonly unknown[], call: Call): Promise<number[]> {
  const { search } = searchFor(lookup, call);
  return (await forEachKey(search, keys, (part) => countRows(search, part))).map((count) => count ?? 0);
}

export function databaseOf({ db }: Lookup, context: unknown): Database {
  return typeof db === 'function' ? db(context) : db;
}

function searchFor(lookup: Lookup, { context, model, arguments: given }: Call) {
  const { columns, through } = lookup;
  const db = databaseOf(lookup, context);
  const engine = engineOf(targetColumn(lookup));
  const target = sourceHolding(db, targetColumn(lookup));
  const keyed = through ? sourceHolding(db, targetColumn({ columns })) : target;
  const translated = given ? translateArguments(engine, target.columns, model, given) : { conditions: [], order: [] };
  if (!translated) throw new TypeError(`These arguments cannot be applied to "${target.name}" in SQL.`);
  const conditions = [...conditionsOf(lookup, target, model, context), ...translated.conditions];
  const search: Search = { db, engine, target, keyed, columns, through, conditions };
  return { search, sort: translated.order };
}

/** Asks about the keys that the columns can hold: in one statement, unless each has to be bound on its own. */
async function forEachKey<Answer>(
  { engine, columns }: Search,
  keys: readonly unknown[],
  ask: (keys: Tuple[]) => Promise<Answer[]>,
): Promise<(Answer | undefined)[]> {
  const encoded = keys.map((key) => encodeKey(columns, key));
  const held = encoded.filter((key) => key !== undefined);
  const size = isPacked(engine, held) ? held.length : Math.ceil(engine.mostBound / columns.length);
  let answers: Answer[] = [];
  for (let start = 0; start < held.length; start += size) {
    answers = answers.concat(await ask(held.slice(start, start + size)));
  }
  let next = 0;
  return encoded.map((key) => key && answers[next++]);
}

function keyOf(db: Database, source: Source, { relation }: Related): string[] {
  return requirePairing(db, relation).fields.map((column) => propertyOf(source, column));
}

/** Puts a relation that has no loader on the rows, as a join would, but fetches each related row once. */
async function attach(db: Database, source: Source, rows: readonly Row[], related: Related, context: unknown) {
  const { name, relation, wanted } = related;
  const columns = requirePairing(db, relation).references;
  const many = is(relation, Many);
  const lookup = { db, many, columns, where: [], orderBy: orderOnRow({ db, context: { context } }, source, related) };
  const key = keyOf(db, source, related);
  const tupleOf = (row: Row) => key.map((property) => row[property]);
  const tokens = rows.map((row) =>
    JSON.stringify(tupleOf(row), (_, part) => (typeof part === 'bigint' ? `${part}` : part)),
  );
  const distinct = new Map(rows.map((row, index) => [tokens[index], key.length > 1 ? tupleOf(row) : tupleOf(row)[0]]));
  const lists = await fetchRows(lookup, [...distinct.values()], wanted, { context });
  const byToken = new Map([...distinct.keys()].map((token, index) => [token, lists[index] as Row[]]));
  rows.forEach((row, index) => {
    const found = byToken.get(tokens[index]) as Row[];
    row[name] = many ? found : (found[0] ?? null);
  });
}
