import { endpoint, field, model } from '@popcorn/core';
import { race } from './timing.ts';

/** Nanoseconds for an ordinary request to 50 users with 2,000 posts, and to refuse a fan-out over them. */
export async function measureFanOut() {
  const User = model('User', { id: field.number(), name: field.string(), posts: field.many(() => Post) });
  const Post = model('Post', { id: field.number(), title: field.string(), author: field.one(() => User) });
  const users = Array.from({ length: 50 }, (_, id) => ({ id, name: `User ${id}`, posts: [] as object[] }));
  for (let id = 0; id < 2000; id++) {
    const author = users[id % users.length];
    author?.posts.push({ id, title: `The title of post ${id}`, author });
  }
  const route = endpoint(User, { dialect: 'rest' });
  const render = (include: string) => route.render(route.select({ query: `include=${include}` }), users);
  const refuse = () => {
    try {
      render('posts.author.posts.author.posts');
    } catch (error) {
      if ((error as { code?: string }).code === 'limit_exceeded') return error;
    }
    throw new Error('The fan-out was not refused.');
  };
  const [ordinary, refusal] = (await race([() => render('posts.author'), refuse])) as [number, number];
  return { ordinary, refusal };
}
