import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import type { Untyped } from '../../driver.ts';
import { generateFrom } from '../../generate.ts';
import type { TypeName } from '../schema/column-types.ts';
import { MASK, type Schema, type Table } from '../schema/schema.ts';
import type { SqlDatabase } from '../sql.ts';
import type { Orm } from './orm.ts';
import { COLUMNS, prismaSchema, type Settings } from './prisma-schema.ts';

const delegateName = ({ name }: Table) => name.replace(/^./, (letter) => letter.toLowerCase());

function byDelegate(tables: readonly Table[], value: object): object {
  return Object.fromEntries(tables.map((table) => [delegateName(table), value]));
}

/** The client with a query extension for soft deletion and a result extension that masks, where the schema has them. */
function extended(client: Untyped, { tables }: Schema): Untyped {
  const softDeleting = tables.filter(({ softDeletes }) => softDeletes);
  const masking = tables.filter(({ hook }) => hook);
  const $allOperations = ({ args, query }: Untyped) => query({ ...args, where: { ...args.where, deletedAt: null } });
  const note = { needs: { note: true, isPrivate: true }, compute: (row: Untyped) => (row.isPrivate ? MASK : row.note) };
  const inner =
    softDeleting.length > 0 ? client.$extends({ query: byDelegate(softDeleting, { $allOperations }) }) : client;
  return masking.length > 0 ? inner.$extends({ result: byDelegate(masking, { note }) }) : inner;
}

function adapterFor({ dialect, url, connections: max }: SqlDatabase) {
  if (dialect === 'sqlite') return new PrismaLibSql({ url: `file:${url}`, intMode: 'bigint' });
  return dialect === 'mariadb' ? new PrismaMariaDb(url) : new PrismaPg({ connectionString: url, max });
}

interface Variant extends Settings {
  readonly relationJoins?: boolean;
  /** The folder of the package whose Prisma generates the client. Default: this one. */
  readonly root?: string;
}

export function prisma({ relationJoins, root, datasource = [], generator = [] }: Variant = {}): Orm {
  return {
    name: relationJoins ? 'Prisma with relationJoins' : 'Prisma',
    // Neither MariaDB nor SQLite has the lateral joins that it writes.
    dialects: relationJoins ? ['postgres'] : ['postgres', 'mariadb', 'sqlite'],
    features: [
      'namespaces',
      'views',
      'softDeletion',
      'hooks',
      'comparableHooks',
      'hiddenColumns',
      'junctions',
      'keysOnViews',
    ],
    types: (dialect) => Object.keys(COLUMNS[dialect]) as TypeName[],
    async connect(database, schemas, log) {
      const previews = `previewFeatures = ${JSON.stringify(relationJoins ? ['views', 'relationJoins'] : ['views'])}`;
      const name = `differential-${database.dialect}${relationJoins ? '-joins' : ''}`;
      const text = prismaSchema(database.dialect, schemas, { datasource, generator: [previews, ...generator] });
      const folder = await generateFrom(name, text, root);
      const { PrismaClient } = await import(`${folder}/client/client.ts`);
      const { schema: sources } = await import(`${folder}/popcorn.ts`);
      const hiding = schemas.flatMap(({ tables }) =>
        tables.filter(({ columns }) => columns.some((each) => each.hiddenBy === 'orm')),
      );
      const base = new PrismaClient({
        adapter: adapterFor(database),
        omit: byDelegate(hiding, { secret: true }),
        log: [{ level: 'query', emit: 'event' }],
      });
      base.$on('query', ({ query, params }: Untyped) => log(query, JSON.parse(params)));
      return {
        open(schema) {
          const client = extended(base, schema);
          return {
            source: (table) => sources[table.name],
            derive: (description, options) =>
              fromPrisma(client, description, {
                ...options,
                ...(schema.dbFromContext && { db: () => client }),
              }) as Untyped,
            whereEqual: (_, column, value) => ({ [column]: value }),
            find: (table, take, pushed) =>
              client[delegateName(table)].findMany({
                ...(pushed && pushDown(client, sources[table.name], pushed.selection)),
                orderBy: table.key.map((column) => ({ [column]: 'asc' })),
                take,
              }),
          };
        },
        close: () => base.$disconnect(),
      };
    },
  };
}
