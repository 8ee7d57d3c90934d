import type { DataSource } from 'typeorm';
import { hashOf } from './auth.js';
import { Comment, Post, User } from './entities.js';

/** Fills the in-memory database. Each user's token is their name in lower case. */
export async function seed({ manager }: DataSource): Promise<void> {
  const users = ['Ada', 'Bo', 'Admin'].map((name) => {
    const token = name.toLowerCase();
    return { name, email: `${token}@example.com`, isAdmin: name === 'Admin', tokenHash: hashOf(token) };
  });
  await manager.insert(User, users);
  await manager.insert(Post, [
    { title: 'Kernels', text: 'They pop at 180 °C.', isDraft: false, authorId: 1 },
    { title: 'Salt', text: 'Less than you think.', isDraft: false, authorId: 2 },
    { title: 'Butter', text: 'Clarify it first.', isDraft: false, authorId: 1 },
    { title: 'Caramel', text: 'To be written.', isDraft: true, authorId: 1 },
  ]);
  await manager.insert(Comment, [
    { text: 'Mine burn.', votes: 1, postId: 1 },
    { text: 'Shake the pan.', votes: 7, postId: 1 },
    { text: 'More than I think.', votes: 3, postId: 2 },
  ]);
}
