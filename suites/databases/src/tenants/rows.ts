// Keys lead from each tenant's rows to the other's, and no model has a `where`: only the policies keep them apart.
export const TENANTS = ['north', 'south'] as const;

const range = (length: number) => Array.from({ length }, (_, index) => index + 1);
const tenantOf = (number: number) => TENANTS[number % 2] as string;

export const ROWS = {
  authors: range(3).map((id) => ({ id, tenant: tenantOf(id) })),
  posts: range(8).map((id) => ({ id, tenant: tenantOf(id), authorId: (id % 3) + 1 })),
  comments: range(60).map((id) => ({ id, tenant: tenantOf(Math.floor(id / 11)), postId: (id % 8) + 1 })),
};

/** Lists, to-one relations, counts, a limit for each parent, a loader and a `compute`, over three levels. */
export function queryFor(limit: number): string {
  const author = 'author[id,tenant,postCount,rating,posts[id,tenant,commentCount]]';
  const comments = 'comments[id,tenant,post[id,tenant]]';
  return `include=[id,tenant,label,rating,commentCount,${author},${comments}]&sort:comments=-id&limit:comments=${limit}`;
}

/** The answer to that query, worked out from the tenant's own rows. */
export function answerFor(tenant: string, limit: number) {
  const own = <Row extends { tenant: string }>(rows: Row[]) => rows.filter((row) => row.tenant === tenant);
  const commentsOf = (id: number) => own(ROWS.comments).filter(({ postId }) => postId === id);
  const authorOf = (id: number) => {
    if (!own(ROWS.authors).some((author) => author.id === id)) return null;
    const posts = own(ROWS.posts)
      .filter(({ authorId }) => authorId === id)
      .map((post) => ({ id: post.id, tenant, commentCount: commentsOf(post.id).length }));
    return { id, tenant, postCount: posts.length, rating: id, posts };
  };
  return own(ROWS.posts).map(({ id, authorId }) => ({
    id,
    tenant,
    label: `${tenant} ${id}`,
    rating: id,
    commentCount: commentsOf(id).length,
    author: authorOf(authorId),
    comments: commentsOf(id)
      .reverse()
      .slice(0, limit)
      .map((comment) => ({ id: comment.id, tenant, post: { id, tenant } })),
  }));
}
