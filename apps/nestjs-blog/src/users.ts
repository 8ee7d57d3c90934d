// Classes that describe themselves: class-transformer's decorators and Popcorn's, with providers.
import { Controller, Get, Injectable, NotFoundException, Param, ParseIntPipe, Query } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { AllowIf, Load, Needs, Relation, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose } from 'class-transformer';
import { In, type Repository } from 'typeorm';
import { Caller } from './auth.js';
import { Post, User } from './entities.js';
import { PAGED, Paging } from './paging.js';

@Injectable()
export class Drafts {
  constructor(@InjectRepository(Post) private readonly posts: Repository<Post>) {}

  async byAuthor(ids: number[]) {
    const drafts = await this.posts.find({ where: { authorId: In(ids), isDraft: true }, order: { id: 'ASC' } });
    return new Map(ids.map((id) => [id, drafts.filter(({ authorId }) => authorId === id)]));
  }
}

@Exclude()
class Draft {
  @Expose() title!: string;
  @Expose() text!: string;
}

class Profile extends User {
  @Relation(() => Draft)
  @Load(
    () => Drafts,
    (drafts, ids) => drafts.byAuthor(ids),
  )
  @AllowIf(
    () => Caller,
    (caller, user) => caller.mayManage(user.id),
  )
  drafts!: Draft[];

  @Needs('drafts')
  get isWriting(): boolean {
    return this.drafts.length > 0;
  }
}

@Controller('users')
export class UsersController {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  @Get()
  @UsePopcorn(User, PAGED)
  async list(@Query() paging: Paging) {
    const [items, total] = await this.users.findAndCount({ ...paging, order: { id: 'ASC' } });
    return { items, total };
  }

  @Get(':id')
  @UsePopcorn(Profile)
  async find(@Param('id', ParseIntPipe) id: number) {
    const user = await this.users.findOneBy({ id });
    if (!user) throw new NotFoundException('There is no such user.');
    return user;
  }
}
