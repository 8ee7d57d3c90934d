import { ApiProperty } from '@nestjs/swagger';
import { Exclude, Expose } from 'class-transformer';
import { Column, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from 'typeorm';

@Entity()
export class User {
  @ApiProperty() @PrimaryGeneratedColumn() id!: number;
  @ApiProperty() @Column() name!: string;
  @Expose({ groups: ['admin'] }) @Column() email!: string;
  @Expose({ groups: ['admin'] }) @Column() isAdmin!: boolean;
  @Exclude() @Column() tokenHash!: string;
  @OneToMany(
    () => Post,
    (post) => post.author,
  )
  posts?: Relation<Post>[];
}

@Entity()
export class Post {
  @PrimaryGeneratedColumn() id!: number;
  @Column() title!: string;
  @Column() text!: string;
  @Column() isDraft!: boolean;
  @Column() authorId!: number;
  @ManyToOne(
    () => User,
    (user) => user.posts,
  )
  author?: Relation<User>;
  @OneToMany(
    () => Comment,
    (comment) => comment.post,
  )
  comments?: Relation<Comment>[];
}

@Entity()
export class Comment {
  @PrimaryGeneratedColumn() id!: number;
  @Column() text!: string;
  @Column() votes!: number;
  @Column() postId!: number;
  @ManyToOne(
    () => Post,
    (post) => post.comments,
  )
  post?: Relation<Post>;
}
