import type { Loader } from '@popcorn/core';
import type { Link } from '@popcorn/core/orm';
import type { Client } from './client.js';
import type { PrismaTable } from './table.js';

const nestable = new WeakMap<Loader, Client>();

/** Records a loader whose rows a nested `select` on the same client gives too. */
export function noteNestable(loader: Loader, { through, table, parent, relation }: Link<PrismaTable>, client: Client) {
  const [key = '', second] = relation.key;
  // Prisma matches nested rows in JavaScript, and cannot split a long list of tuples.
  const isCitext = [parent.facts.columns[key], table.facts.columns[relation.references?.[0] ?? '']].some(
    (column) => column?.native === 'Citext',
  );
  // These bind too few parameters for the keys of an ordinary page.
  const isTight = relation.kind === 'many' && /^sql(ite|server)$/.test(table.source.provider);
  if (!through && second === undefined && !isCitext && !isTight) nestable.set(loader, client);
}

/** A loader that ignores the row has a `where`, an extension or a connection of its own to apply. */
export function canNest(loader: Loader | undefined, client: Client): boolean {
  return loader !== undefined && nestable.get(loader) === client && !('ignoresRow' in loader);
}
