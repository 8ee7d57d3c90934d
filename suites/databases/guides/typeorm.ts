import { field } from '@popcorn/core';
import { popcorn } from '@popcorn/express';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import express from 'express';
import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryColumn } from 'typeorm';

@Entity()
class User {
  @PrimaryColumn('int') id!: number;
  @Column('text') name!: string;
  @Column('text', { select: false }) password!: string;
  @OneToMany(() => Post, 'author') posts!: Post[];
}

@Entity()
class Post {
  @PrimaryColumn('int') id!: number;
  @Column('text') title!: string;
  @Column('boolean') draft!: boolean;
  @ManyToOne(() => User) author!: User;
}

const dataSource = new DataSource({ type: 'sqljs', entities: [User, Post], synchronize: true });

const models = fromTypeOrm(dataSource, {
  User: {
    source: User,
    omit: [],
    fields: { posts: { limit: 10, sortable: ['id'] } },
    add: { postCount: field.count('posts') },
  },
  Post: { source: Post, pick: ['id', 'title', 'author'], where: () => ({ draft: false }) },
});

await dataSource.initialize();
const users = dataSource.getRepository(User);
const author = await users.save({ id: 1, name: 'Ada', password: 'secret' });
const posts = [1, 2, 3].map((id) => ({ id, title: `Post ${id}`, draft: id === 3, author }));
await dataSource.manager.save(Post, posts);

const app = express();
app.get('/users', popcorn(models.User), async (_, res) => {
  const options = pushDown(users, res.locals.selection, { take: 20 });
  res.json(await users.find(options));
});
export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
