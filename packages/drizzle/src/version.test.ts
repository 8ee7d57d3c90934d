import { integer, pgTable } from 'drizzle-orm1/pg-core';
import { drizzle } from 'drizzle-orm1/pg-proxy';
import { expect, test, vi } from 'vitest';
import { fromDrizzle, loadMany, loadOne, pushDown } from './index.js';

// As in an application that has installed version 1.
vi.mock('drizzle-orm', () => import('drizzle-orm1'));

const wards = pgTable('wards', { id: integer().primaryKey() });
const db = drizzle(async () => ({ rows: [] }));

test.for([
  ['fromDrizzle', () => fromDrizzle(db, { Ward: { source: wards, omit: [] } })],
  ['a loader', () => loadOne(db, wards.id)],
  ["a loader on the context's database", () => loadMany(() => db, wards.id)],
  ['pushDown', () => pushDown(db, wards, {})],
])('%s refuses Drizzle 1.0 at once, and names the supported version', ([, call]) => {
  expect(call).toThrow(new TypeError('@popcorn/drizzle supports drizzle-orm 0.45, and this database is of version 1.'));
});
