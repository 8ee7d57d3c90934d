// Entities with each feature of TypeORM that changes what a row holds.
import {
  ChildEntity,
  Column,
  type DataSource,
  DeleteDateColumn,
  Entity,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  type Relation,
  RelationId,
  TableInheritance,
  VirtualColumn,
} from 'typeorm';

export class Address {
  @Column('text') city!: string;
  @Column('text', { select: false }) door!: string;
}

@Entity()
export class User {
  @PrimaryColumn('int') id!: number;
  @Column() name!: string;
  @Column({ select: false }) password!: string;
  @Column(() => Address) address!: Address;
  @DeleteDateColumn() deletedAt!: Date | null;
  @OneToMany(
    () => Post,
    (post) => post.author,
  )
  posts!: Post[];
  @OneToOne(
    () => Passport,
    (passport) => passport.holder,
  )
  passport!: Relation<Passport> | null;
  @VirtualColumn('int', { query: (alias) => `SELECT LENGTH(${alias}.name)` }) letters!: number;

  get initial(): string {
    return this.name.charAt(0);
  }
}

@Entity()
export class Passport {
  @PrimaryColumn('text') code!: string;
  @OneToOne(
    () => User,
    (user) => user.passport,
  )
  @JoinColumn()
  holder!: Relation<User>;
  @Column('int', { name: 'issuer' }) @ManyToOne(() => User) @JoinColumn({ name: 'issuer' }) issuer!: Relation<User>;
}

const inCents = { to: (price: number) => price * 100, from: (cents: number) => cents / 100 };

@Entity()
export class Post {
  @PrimaryColumn('int') id!: number;
  @Column() title!: string;
  @Column('boolean') locked = false;
  @Column('int', { transformer: inCents }) price!: number;
  @Column('simple-enum', { enum: ['low', 'high'] }) rank!: 'low' | 'high';
  @Column() writtenAt!: Date;
  @ManyToOne(
    () => User,
    (user) => user.posts,
    { eager: true, nullable: false },
  )
  author!: Relation<User>;
  @ManyToOne(() => User) editor: Relation<User> | null = null;
  @RelationId((post: Post) => post.author) authorId!: number;
  @ManyToMany(
    () => Tag,
    (tag) => tag.posts,
  )
  @JoinTable()
  tags!: Tag[];
  @OneToMany(
    () => Note,
    (note) => note.post,
  )
  notes!: Promise<Note[]>;
  @OneToMany(
    () => Warning,
    (warning) => warning.post,
  )
  warnings!: Warning[];
}

@Entity()
export class Tag {
  @PrimaryColumn('text') name!: string;
  @DeleteDateColumn() deletedAt!: Date | null;
  @ManyToMany(
    () => Post,
    (post) => post.tags,
  )
  posts!: Post[];
}

@Entity()
@TableInheritance({ column: { type: 'text', name: 'kind' } })
export class Note {
  @PrimaryColumn('int') id!: number;
  @ManyToOne(
    () => Post,
    (post) => post.notes,
  )
  post!: Relation<Post>;
}

@ChildEntity()
export class Warning extends Note {
  @Column('int') level!: number;
}

export const entities = [User, Passport, Post, Tag, Note, Warning];

export async function fill({ manager }: DataSource): Promise<void> {
  const user = (id: number, name: string) => ({ id, name, password: 'pw', address: { city: 'Oslo', door: '7' } });
  await manager.save(User, [user(1, 'Ada'), user(2, 'Brian'), { ...user(3, 'Gone'), deletedAt: new Date() }]);
  await manager.save(Passport, { code: 'X1', holder: { id: 2 }, issuer: { id: 1 } });
  await manager.save(Tag, [{ name: 'a' }, { name: 'B' }, { name: 'old', deletedAt: new Date() }]);
  const tags = (...names: string[]) => names.map((name) => ({ name }));
  const post = (id: number, author: number, rank: Post['rank']) => ({
    ...{ id, title: `Post ${id}`, price: id / 2, rank, locked: id === 2, author: { id: author } },
    writtenAt: new Date(Date.UTC(2024, 0, id)),
  });
  await manager.save(Post, [
    { ...post(1, 1, 'high'), tags: tags('a', 'B', 'old'), editor: { id: 2 } },
    { ...post(2, 1, 'low'), tags: tags('a') },
    post(3, 3, 'low'),
  ]);
  await manager.save(Note, { id: 1, post: { id: 1 } });
  await manager.save(Warning, { id: 2, level: 9, post: { id: 1 } });
}
