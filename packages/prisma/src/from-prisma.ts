import {
  type Checked,
  type Derived,
  type Description,
  deriveModels,
  type Link,
  type OrmOptions,
} from '@popcorn/core/orm';
import { type Client, isClient } from './client.js';
import { createLoader } from './loader.js';
import { noteNestable } from './nesting.js';
import type { AnyClient, PrismaTables, Wheres } from './schema-types.js';
import type { Source } from './source.js';
import { sourceIn, tableOf } from './table.js';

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
  const known = isClient(prisma) ? prisma : undefined;
  if (!known && typeof prisma !== 'function') {
    throw new TypeError(
      'fromPrisma() takes a client of Prisma 7, or a function that gives one, and then the description.',
    );
  }
  async function clientOf({ label, db }: Pick<Link, 'label' | 'db'>, context: unknown): Promise<Client> {
    const client = (await db?.(context)) ?? known ?? (await (prisma as (context: unknown) => unknown)(context));
    if (isClient(client)) return client;
    throw new TypeError(
      `${label} cannot be loaded: the function given to fromPrisma() must return a client of Prisma 7.`,
    );
  }
  return deriveModels(
    {
      name: 'fromPrisma',
      mayHide: !known || options?.db !== undefined,
      table: (source, label) => tableOf(known, sourceIn(source, `${label}: "source"`)),
      loader(link) {
        const loader = createLoader(link, (context) => clientOf(link, context));
        if (known) noteNestable(loader, link, known);
        return loader;
      },
    },
    description,
    options,
  );
}
