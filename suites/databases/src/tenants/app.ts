import type { AsyncLocalStorage } from 'node:async_hooks';
import { field, type Model, type Selection } from '@popcorn/core';
import { popcorn } from '@popcorn/express';
import express, { type ErrorRequestHandler } from 'express';
import type { Fate, Visit } from './visit.ts';

interface Context {
  readonly visit: Visit;
  readonly transaction?: unknown;
}

/** What differs between the ORMs. */
export interface Orm {
  readonly sources: Record<'Author' | 'Post' | 'Comment', unknown>;
  derive(description: object, options: { db: (context: Context) => unknown }): { Post: Model };
  /** Runs `work` in a transaction that has set `app.tenant` and `app.trouble` for itself alone. */
  transaction<Result>(
    tenant: string,
    trouble: string,
    work: (transaction: unknown) => Promise<Result>,
  ): Promise<Result>;
  /** Every post by id, with `pushDown` if there is a selection. */
  findPosts(transaction: unknown, selection?: Selection<Model>): Promise<unknown[]>;
}

function failIf(visit: Visit, fate: Fate) {
  if (visit.fate === fate) throw new Error(fate);
}

async function hangUpIf(visit: Visit, fate: Fate) {
  if (visit.fate !== fate) return;
  visit.client.abort();
  await visit.closed;
}

/** What the database does to the loaders' statements. Slow ones are still under way when the request ends. */
function troubleOf({ fate, limit }: Visit): string {
  if (fate === 'failure in the SQL') return limit === 1 ? 'authors' : 'comments';
  return fate === 'hang-up during loading' || fate === 'failure in a loader' ? 'slow' : '';
}

function postModel({ sources, derive }: Orm): Model {
  const rating = (before: (visit: Visit) => unknown) =>
    field.number({
      async load(ids: readonly number[], { context }: { context: Context }) {
        await before(context.visit);
        return new Map(ids.map((id) => [id, id]));
      },
    });
  const label = field.string({
    needs: ['id', 'tenant'],
    compute(post: { id: number; tenant: string }, { visit }: Context) {
      failIf(visit, 'failure in compute');
      return `${post.tenant} ${post.id}`;
    },
  });
  const description = {
    Post: {
      source: sources.Post,
      omit: [],
      fields: { comments: { limit: 5, sortable: ['id'] } },
      add: {
        commentCount: field.count('comments'),
        label,
        rating: rating((visit) => failIf(visit, 'failure in a loader')),
      },
    },
    Author: {
      source: sources.Author,
      omit: [],
      add: {
        postCount: field.count('posts'),
        // Loading cannot end before the server has seen the hang-up.
        rating: rating((visit) => hangUpIf(visit, 'hang-up during loading')),
      },
    },
    Comment: { source: sources.Comment, omit: [] },
  };
  const db = ({ visit, transaction }: Context) => {
    if (visit.loadersLeft-- === 0) void hangUpIf(visit, 'hang-up during loading');
    return transaction;
  };
  return derive(description, { db }).Post;
}

/** Serves each visit its fate. `work.open` counts the transactions that were asked for and have not ended. */
export function createApp(orm: Orm, visits: Visit[], sender: AsyncLocalStorage<Visit>) {
  const work = { open: 0 };
  function asTenant<Result>(visit: Visit, trouble: string, run: (transaction: unknown) => Promise<Result>) {
    work.open++;
    return sender.run(visit, () => orm.transaction(visit.tenant, trouble, run)).finally(() => work.open--);
  }

  const mount = popcorn(postModel(orm), {
    envelope: false,
    context: (_req, res): Context => ({ visit: res.locals.visit }),
    around: ({ visit }: Context, read) =>
      asTenant(visit, troubleOf(visit), async (transaction) => {
        failIf(visit, 'failure in around, before reading');
        const body = await read({ visit, transaction });
        failIf(visit, 'failure in around, after reading');
        await hangUpIf(visit, 'hang-up after loading');
        return body;
      }),
  });

  const app = express();
  app.get('/visits/:id', mount, async (req, res) => {
    const visit = visits[Number(req.params.id)] as Visit;
    res.locals.visit = visit;
    visit.closed = new Promise((resolve) => res.once('close', resolve));
    const rows = await asTenant(visit, '', async (transaction) => {
      const posts = await orm.findPosts(transaction, visit.pushesDown ? res.locals.selection : undefined);
      failIf(visit, 'failure in the handler');
      return posts;
    });
    await hangUpIf(visit, 'hang-up before loading');
    res.json(rows);
  });
  app.use(((error, _req, res, _next) => {
    res.locals.visit.error = error;
    res.status(500).end();
  }) satisfies ErrorRequestHandler);
  return { app, work };
}
