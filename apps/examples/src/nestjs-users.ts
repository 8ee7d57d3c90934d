import 'reflect-metadata';
import { ClassSerializerInterceptor, Controller, Get, Injectable, Module } from '@nestjs/common';
import { APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { Count, Load, PopcornModule, Relation, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose } from 'class-transformer';

@Injectable()
class Posts {
  all = [
    { id: 1, authorId: 7, title: 'Kernels' },
    { id: 2, authorId: 7, title: 'Butter' },
  ];

  byAuthor(ids: number[]) {
    return new Map(ids.map((id) => [id, this.all.filter(({ authorId }) => authorId === id)]));
  }
}

class Post {
  id!: number;
  @Expose() title!: string;
}

class User {
  id = 7;
  name = 'Ada';
  @Exclude() passwordHash = 'x9';

  @Relation(() => Post, { limit: 10, sortable: ['title'] })
  @Load(
    () => Posts,
    (posts, ids) => posts.byAuthor(ids),
  )
  posts?: Post[];

  @Count('posts') postCount?: number;
}

@Controller('users')
class UsersController {
  @Get()
  @UsePopcorn(User)
  list() {
    return [new User()];
  }
}

@Module({
  imports: [PopcornModule.forRoot({ envelope: false })],
  controllers: [UsersController],
  providers: [Posts, { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
})
class AppModule {}

export const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
