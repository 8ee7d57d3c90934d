import { type Column, normalizeRelation, type Relation } from 'drizzle-orm';
import { remember } from '../remember.js';
import type { Database } from './source.js';

/** The columns that a relation joins by: `fields` of its own table equal `references` of the other. */
export interface Pairing {
  readonly fields: readonly Column[];
  readonly references: readonly Column[];
}

const pairings = new WeakMap<Relation, Pairing | Error>();

/** A relation's columns, or Drizzle's reason for not knowing them. */
export function pairingOf({ _: { schema = {}, tableNamesMap } }: Database, relation: Relation): Pairing | Error {
  return remember(pairings, relation, () => {
    try {
      return normalizeRelation(schema, tableNamesMap, relation);
    } catch (error) {
      return error as Error;
    }
  });
}

export function requirePairing(db: Database, relation: Relation): Pairing {
  const pairing = pairingOf(db, relation);
  if (pairing instanceof Error) throw pairing;
  return pairing;
}
