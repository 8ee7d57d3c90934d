import { describe, test } from 'vitest';
import { around } from './cases/around.js';
import { caching } from './cases/caching.js';
import { dialects } from './cases/dialects.js';
import { emptied } from './cases/emptied.js';
import { errors } from './cases/errors.js';
import { existingClients } from './cases/existing-clients.js';
import { exporting } from './cases/exporting.js';
import { leaks } from './cases/leaks.js';
import { lists } from './cases/lists.js';
import { loaders } from './cases/loaders.js';
import { mounting } from './cases/mounting.js';
import { observing } from './cases/observing.js';
import { passing } from './cases/passing.js';
import { reading } from './cases/reading.js';
import { relations } from './cases/relations.js';
import { relaying } from './cases/relaying.js';
import { selecting } from './cases/selecting.js';
import { values } from './cases/values.js';
import { writes } from './cases/writes.js';
import { serverFor } from './serve.js';
import type { Adapter } from './types.js';

const GROUPS = {
  selecting,
  values,
  dialects,
  existingClients,
  relations,
  exporting,
  leaks,
  reading,
  relaying,
  loaders,
  lists,
  around,
  writes,
  emptied,
  errors,
  passing,
  caching,
  mounting,
  observing,
};

/**
 * Declares the tests that every adapter passes, over real HTTP on loopback.
 *
 * @example
 * conformance({ name: 'Express 5', start: (app) => listen(build(app)) });
 */
export function conformance(adapter: Adapter): void {
  const { skip = {} } = adapter;
  const names = Object.values(GROUPS).flatMap(Object.keys);
  for (const [name, reason] of Object.entries(skip)) {
    if (!names.includes(name)) throw new Error(`${adapter.name} skips "${name}", but there is no such test.`);
    if (!reason.trim()) throw new Error(`${adapter.name} skips "${name}" without a reason.`);
  }
  for (const [group, cases] of Object.entries(GROUPS)) {
    describe(`${adapter.name}: ${group}`, { timeout: 60_000 }, () => {
      for (const [name, run] of Object.entries(cases)) {
        test(name, (context) => (skip[name] ? context.skip(skip[name]) : run(serverFor(adapter))));
      }
    });
  }
}
