import type { Loader, LoadInfo, Model, RelationArguments } from '@popcorn/core';
import { type Column, is, One } from 'drizzle-orm';
import { engineOf } from '../engines/engine-of.js';
import { wantedByLoader } from '../plan/wanted.js';
import { type Database, schemaOf } from '../schema/source.js';
import { translateArguments } from './arguments.js';
import { databaseOf, fetchCounts, fetchRows } from './fetch.js';
import { labelOf } from './keys.js';
import { LOOKUP, type Lookup, type Row, targetColumn } from './lookup.js';

/** `columns` are the related table's. Without them, sorts and filters stay in memory. */
export function createLoader(lookup: Lookup, columns: Readonly<Record<string, Column>> = {}): Loader {
  const callOf = (info: LoadInfo) => ({
    context: info.context,
    model: info.selection.model,
    arguments: info.arguments,
  });

  async function load(keys: unknown[], info: LoadInfo) {
    const lists = await fetchRows(lookup, keys, wantedByLoader(info.selection), callOf(info));
    if (!lookup.many && lists.some((rows) => rows.length > 1)) checkWholeKey(databaseOf(lookup, info.context), lookup);
    return new Map(
      lists.map((rows, at): [unknown, Row[] | Row | undefined] => [keys[at], lookup.many ? rows : rows[0]]),
    );
  }

  async function count(keys: unknown[], info: LoadInfo) {
    const counts = await fetchCounts(lookup, keys, callOf(info));
    return new Map(counts.map((found, at) => [keys[at], lookup.many ? found : Math.min(found, 1)]));
  }

  const appliesArguments = (given: RelationArguments, model?: Model) =>
    translateArguments(engineOf(targetColumn(lookup)), columns, model, given) !== undefined;

  return Object.assign(load, { count, [LOOKUP]: lookup }, lookup.many ? { appliesArguments } : {});
}

/** Of several rows that share part of a composite key, the first is as likely as not another tenant's. */
function checkWholeKey(db: Database, { columns, where, through }: Lookup): void {
  if (through || where.some((each) => typeof each === 'function')) return;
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
