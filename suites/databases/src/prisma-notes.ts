// prisma/notes.prisma on each database, with a record of what Prisma sends and gets.
import { endpoint, type Model } from '@popcorn/core';
import { PrismaD1 } from '@prisma/adapter-d1';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { ENGINES } from './differential/databases.ts';
import type { Untyped } from './driver.ts';
import { generate, withRelationJoins } from './generate.ts';

const forSqlite = (schema: string) => schema.replace('"postgresql"', '"sqlite"').replace('@db.Timestamptz(6)', '');
const forMariaDb = (schema: string) => schema.replace('"postgresql"', '"mysql"').replace('Timestamptz', 'DateTime');

const SETUPS = {
  PostgreSQL: { dialect: 'postgres', change: undefined },
  relationJoins: { dialect: 'postgres', change: withRelationJoins },
  MariaDB: { dialect: 'mariadb', change: forMariaDb },
  // Prisma lists the preview feature here too, and refuses its argument.
  SQLite: { dialect: 'sqlite', change: (schema: string) => withRelationJoins(forSqlite(schema)) },
  D1: { dialect: 'sqlite', change: forSqlite },
} as const;

export type SetupName = keyof typeof SETUPS;
export const SETUP_NAMES = (Object.keys(SETUPS) as SetupName[]).filter(
  (name) => !ENGINES[SETUPS[name].dialect].missing,
);

const TYPES = {
  postgres: ['"Status"', 'timestamptz(6)'],
  mariadb: ["enum('archived', 'done', 'open')", 'datetime(6)'],
  sqlite: ['text', 'datetime'],
};

const tablesOf = ([status, time]: string[]) => [
  'CREATE TABLE "Folder" (id int PRIMARY KEY, name text)',
  `CREATE TABLE notes (id int PRIMARY KEY, title text, status ${status}, written_at ${time}, votes int, deleted boolean, "folderId" int)`,
  'CREATE TABLE "Pin" ("folderId" int, "noteId" int, position int, PRIMARY KEY ("folderId", "noteId"))',
  'CREATE TABLE "Tag" (id int PRIMARY KEY, deleted boolean)',
  'CREATE TABLE "_FolderToTag" ("A" int, "B" int, PRIMARY KEY ("A", "B"))',
  'CREATE TABLE "Project" (id int, tenant int, PRIMARY KEY (id, tenant))',
  'CREATE TABLE "Task" (id int PRIMARY KEY, "projectId" int, tenant int)',
];

async function openD1() {
  const script = 'export default {}';
  const options = {
    modules: true,
    script,
    d1Databases: ['DB'],
    cf: false,
    host: '127.0.0.1',
    port: 0,
    telemetry: { enabled: false },
  };
  const worker = new Miniflare(convertV4MiniflareOptions(options));
  const d1: Untyped = await worker.getD1Database('DB');
  return {
    adapter: new PrismaD1(d1),
    query: async (sql: string) => (await d1.prepare(sql).all()).results,
    close: () => worker.dispose(),
  };
}

async function openDatabase(name: SetupName) {
  if (name === 'D1') return openD1();
  const database = await ENGINES[SETUPS[name].dialect].open();
  const { dialect, url, connections: max } = database;
  const adapter = {
    postgres: () => new PrismaPg({ connectionString: url, max }),
    mariadb: () => new PrismaMariaDb(url),
    sqlite: () => new PrismaLibSql({ url: `file:${url}` }),
  }[dialect]();
  return { ...database, adapter };
}

const literal = (value: unknown) => (typeof value === 'string' ? `'${value}'` : `${value}`);

export const range = (length: number, from = 1) => Array.from({ length }, (_, at) => at + from);

export async function openNotes(name: SetupName) {
  const { dialect, change } = SETUPS[name];
  const folder = await generate(`notes-${name}`, 'prisma/notes.prisma', change);
  const { PrismaClient } = await import(`${folder}/client/client.ts`);
  const { schema } = await import(`${folder}/popcorn.ts`);
  const database = await openDatabase(name);
  const query = (sql: string) => database.query(dialect === 'mariadb' ? sql.replaceAll('"', '`') : sql);
  if (dialect === 'postgres') await query(`CREATE TYPE "Status" AS ENUM ('archived', 'done', 'open')`);
  for (const table of tablesOf(TYPES[dialect])) await query(table);

  const sent = { statements: [] as string[], rows: 0 };
  const factory: Untyped = database.adapter;
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const connection = await connect();
    const queryRaw = connection.queryRaw.bind(connection);
    connection.queryRaw = async (statement: { sql: string }) => {
      sent.statements.push(statement.sql);
      const result = await queryRaw(statement);
      sent.rows += result.rows.length;
      return result;
    };
    return connection;
  };
  const prisma = new PrismaClient({ adapter: factory });
  return {
    prisma,
    schema,
    dialect,
    query,
    /** Since the last `get`. */
    sent,
    async fill(table: string, rows: unknown[][]) {
      await query(`DELETE FROM "${table}"`);
      const values = rows.map((row) => `(${row.map(literal)})`);
      for (let at = 0; at < rows.length; at += 500)
        await query(`INSERT INTO "${table}" VALUES ${values.slice(at, at + 500)}`);
    },
    async get(model: Model, query: string, data: unknown, options?: object): Promise<Untyped> {
      Object.assign(sent, { statements: [], rows: 0 });
      const route = endpoint(model, { envelope: false, ...options });
      return JSON.parse(new TextDecoder().decode(await route.render(route.select({ query }), data as Untyped, {})));
    },
    async close() {
      await prisma.$disconnect();
      await database.close();
    },
  };
}

export type Notes = Awaited<ReturnType<typeof openNotes>>;
