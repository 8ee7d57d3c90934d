// An application of the usual kind, before Popcorn: a global serializer behind an interceptor that resolves promises, a
// strict pipe, groups, a signed URL, a page of rows, a cache, events and a conflict.
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  HttpCode,
  NotFoundException,
  Param,
  Post,
  Query,
  SerializeOptions,
  Sse,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { IsEmail, IsInt, IsOptional } from 'class-validator';
import { of } from 'rxjs';
import { resolvePromises, SECRET } from './boot.js';

class Photo {
  id = 'f1';
  @Transform(async ({ value }) => `https://files.example.com/${value}?signature=abc`, { toPlainOnly: true }) path =
    'a.png';
}

export class User {
  id;
  @Expose({ groups: ['me', 'admin'] }) email = 'ada@example.com';
  @Exclude({ toPlainOnly: true }) password = SECRET;
  @Exclude() deletedAt = null;
  firstName = 'Ada';
  lastName = 'Lovelace';
  photo = new Photo();
  role = { id: 2, name: 'user', deletedAt: null };
  @Type(() => Number) credit = '9.50';
  createdAt = new Date(0);
  _revision = 3;

  constructor(id) {
    this.id = id;
  }

  @Expose({ name: 'name' }) get fullName() {
    return `${this.firstName} ${this.lastName}`;
  }
}

class Paging {
  @IsOptional() @Type(() => Number) @IsInt() page = 1;
}

class Login {
  @IsEmail() email;
}

/** `on` has the decorators that the migration adds, by the name of the method. */
export function accounts(on = {}) {
  const added = (name) => on[name] ?? (() => {});

  @Controller('auth')
  class AuthController {
    @Post('login') @SerializeOptions({ groups: ['me'] }) login(@Body() _login: Login) {
      return { token: 'abc', user: new User(1) };
    }
    @Post('register') @HttpCode(409) register() {
      return { message: 'Taken.', user: new User(1) };
    }
    @Post('logout') @HttpCode(204) logout() {}
    @Get('me') @added('me') @SerializeOptions({ groups: ['me'] }) async me() {
      return new User(1);
    }
  }

  @Controller('users')
  @SerializeOptions({ groups: ['admin'] })
  class UsersController {
    @Get() @added('list') list(@Query() { page }: Paging) {
      return { items: [new User(page), new User(page + 1)], hasNextPage: true };
    }
    @Get('count') @UseInterceptors(CacheInterceptor) count() {
      return { count: 2, at: new Date(0) };
    }
    @Sse('joined') joined() {
      return of({ id: '1', data: new User(3) });
    }
    @Get(':id') @added('find') @SerializeOptions({}) find(@Param('id') id: number) {
      if (id > 2) throw new NotFoundException();
      return new User(id);
    }
  }

  const prepare = (app) => {
    app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true }));
    app.useGlobalInterceptors(
      resolvePromises,
      new ClassSerializerInterceptor(app.get(Reflector), { excludePrefixes: ['_'] }),
    );
  };
  return { imports: [CacheModule.register()], controllers: [AuthController, UsersController], prepare };
}
