import {
  type Checked,
  type Derived,
  type Description,
  deriveModels,
  type Link,
  type OrmOptions,
} from '@popcorn/core/orm';
import { asClient, type Client } from './client.js';
import { createDriver } from './driver.js';
import type { Source } from './schema/source.js';
import { type PrismaTable, sourceIn, tableOf } from './schema/table.js';
import type { AnyClient, PrismaTables, Wheres } from './schema/types.js';

/**
 * Derives models from the generated `schema`, with a batched loader for each relation. Where the client does not exist
 * yet, as in NestJS, give a function that finds it for each request.
 *
 * @example
 * const { Post, User } = fromPrisma(prisma, {
 *   Post: { source: schema.Post, omit: ['draft'], add: { commentCount: field.count('comments') } },
 *   Comment: { source: schema.Comment, omit: [], where: () => ({ approved: true }) },
 *   User: { source: schema.User, pick: ['id', 'name', 'posts'] },
 * });
 */
export function fromPrisma<Prisma extends AnyClient, const D extends Description<Source, object>>(
  // biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a callback that annotates its context
  prisma: Prisma | ((context: any) => Prisma | PromiseLike<Prisma>),
  description: D & NoInfer<D extends unknown ? Checked<D, PrismaTables<Prisma, D>> & Wheres<D> : never>,
  options?: OrmOptions<AnyClient | PromiseLike<AnyClient | undefined>>,
): Derived<D, PrismaTables<Prisma, D>> {
  const known = asClient(prisma);
  if (!known && typeof prisma !== 'function') {
    throw new TypeError(
      'fromPrisma() takes a client of Prisma 7 or 6, or a function that gives one, and then the description.',
    );
  }
  async function connect(context: unknown, label: string): Promise<Client> {
    const given = (await options?.db?.(context)) ?? known ?? (await (prisma as (context: unknown) => unknown)(context));
    const client = asClient(given);
    if (client) return client;
    throw new TypeError(
      `${label} cannot be loaded: the function given to fromPrisma() must return a client of Prisma 7 or 6.`,
    );
  }
  const mayHide = !known || options?.db !== undefined;
  return deriveModels(
    {
      name: 'fromPrisma',
      mayHide,
      table: (source, label) => tableOf(known, sourceIn(source, `${label}: "source"`)),
      driver: createDriver(mayHide ? undefined : known, connect),
      checkLink,
    },
    description,
    options,
  );
}

function checkLink(link: Link<PrismaTable>): void {
  const { table, relation } = link.through ?? link;
  if (relation.references || relation.back) return;
  throw new TypeError(
    `${link.label} needs ${table.name}'s side of the relation, which is marked @ignore. Remove the mark.`,
  );
}
