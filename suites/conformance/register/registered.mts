import { endpoint, field, type LoadInfo, model, projectAsync } from '@popcorn/core';
import type { MountOptions } from '@popcorn/core/adapter';
import type { Description, OrmOptions } from '@popcorn/core/orm';
import { popcorn } from '@popcorn/fetch';

declare module '@popcorn/core' {
  interface Register {
    context: { tenant: string; tx?: number };
  }
}

const Post = model('Post', {
  tenant: field.string({ compute: (_row, context) => context.tenant }),
  // @ts-expect-error: the context has no such property
  a: field.string({ compute: (_row, context) => context.nope }),
  // @ts-expect-error
  b: field.string({ allow: (_row, context) => context.nope }),
});

// @ts-expect-error
export const load = ({ context }: LoadInfo) => context.nope;
// @ts-expect-error
export const db: OrmOptions<number> = { db: (context) => context.nope };
// @ts-expect-error
export const description: Description<0, string> = { Post: { source: 0, where: (context) => context.nope } };
// @ts-expect-error
export const options: MountOptions<[]> = { context: () => ({ tenant: 1 }) };
// @ts-expect-error
endpoint(Post, { envelope: { success: (_data, context) => context.nope } });
// @ts-expect-error
endpoint(Post, { around: (_context, read) => read({ tx: 1 }) });
// @ts-expect-error
popcorn(Post, { context: () => 'nobody' });

popcorn(Post, { context: async () => ({ tenant: 'a' }), around: (context, read) => read({ ...context, tx: 1 }) });
export const rows = projectAsync(Post, [{}], '[tenant]', { around: (context, read) => read({ ...context, tx: 1 }) });
