// Models derived from the entities: relations, counts and arguments run in SQL.
import { Controller, Get, Query } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { field, type Selection } from '@popcorn/core';
import { Include, UsePopcorn } from '@popcorn/nestjs';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import type { DataSource, Repository } from 'typeorm';
import { Comment, Post, User } from './entities.js';
import { PAGED, Paging } from './paging.js';

const PUBLISHED = { isDraft: false };

const models = fromTypeOrm((context: { dataSource: DataSource }) => context.dataSource, {
  Post: {
    source: Post,
    pick: ['id', 'title', 'text', 'author', 'comments'],
    fields: { comments: { limit: 5, maxLimit: 50, sortable: ['votes'], filterable: ['votes'] } },
    add: { commentCount: field.count('comments') },
    where: () => PUBLISHED,
  },
  Comment: { source: Comment, pick: ['id', 'text', 'votes'] },
  Author: { source: User, pick: ['id', 'name', 'posts'] },
});

@Controller('posts')
export class PostsController {
  constructor(@InjectRepository(Post) private readonly posts: Repository<Post>) {}

  @Get()
  @UsePopcorn(models.Post, PAGED)
  async list(@Query() paging: Paging, @Include() selection: Selection) {
    const query = { ...pushDown(this.posts, selection), ...paging };
    const [items, total] = await this.posts.findAndCount({ ...query, where: PUBLISHED, order: { id: 'ASC' } });
    return { items, total };
  }
}
