import 'reflect-metadata';
import { ClassSerializerInterceptor, Module, type NestApplicationOptions, ValidationPipe } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PopcornExceptionFilter, PopcornModule } from '@popcorn/nestjs';
import { DataSource } from 'typeorm';
import { Caller, TokenGuard } from './auth.js';
import { Comment, Post, User } from './entities.js';
import { PostsController } from './posts.js';
import { seed } from './seed.js';
import { Drafts, UsersController } from './users.js';

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'sqljs', autoLoadEntities: true, synchronize: true }),
    TypeOrmModule.forFeature([User, Post, Comment]),
    PopcornModule.forRootAsync({
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => ({
        dialect: 'rest',
        context: () => ({ dataSource }),
        groups: (request) => (request.user.isAdmin ? ['admin'] : []),
      }),
    }),
  ],
  controllers: [PostsController, UsersController],
  providers: [
    Caller,
    Drafts,
    { provide: APP_GUARD, useClass: TokenGuard },
    { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor },
    { provide: APP_FILTER, useClass: PopcornExceptionFilter },
  ],
})
class AppModule {}

export async function createApp(options?: NestApplicationOptions) {
  const app = await NestFactory.create(AppModule, options);
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true }));
  const about = new DocumentBuilder().setTitle('Blog').addBearerAuth().addSecurityRequirements('bearer').build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about));
  await seed(app.get(DataSource));
  return app;
}
