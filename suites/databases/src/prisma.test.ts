import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { test } from 'vitest';
import { conformance } from './conformance.ts';
import { generate, withRelationJoins } from './generate.ts';
import { openMariaDb } from './mariadb.ts';
import { TABLE_NAMES, TABLES } from './schema.ts';

const opener = (name, change?) => async (database, log) => {
  const folder = await generate(name, 'prisma/schema.prisma', change);
  const { PrismaClient } = await import(`${folder}/client/client.ts`);
  const { schema } = await import(`${folder}/popcorn.ts`);
  const { dialect, url, connections: max } = database;
  const adapter = dialect === 'mariadb' ? new PrismaMariaDb(url) : new PrismaPg({ connectionString: url, max });
  const prisma = new PrismaClient({ adapter, log: [{ level: 'query', emit: 'event' }] });
  prisma.$on('query', ({ query }) => log(query));
  return {
    sources: Object.fromEntries(TABLE_NAMES.map((table) => [table, schema[TABLES[table].model]])),
    derive: (description, options) => fromPrisma(prisma, description, options),
    whereHidden: (_, hidden) => ({ hidden }),
    find(table, selection, take, client = prisma) {
      const { model, key } = TABLES[table];
      const orderBy = key.map((column) => ({ [column]: 'asc' }));
      const delegate = client[model[0].toLowerCase() + model.slice(1)];
      return delegate.findMany({ ...pushDown(client, schema[model], selection), orderBy, take });
    },
    transaction: (first, work) =>
      prisma.$transaction(
        async (transaction) => {
          await transaction.$executeRawUnsafe(first);
          await work(transaction);
        },
        { maxWait: 60_000, timeout: 60_000 },
      ),
    close: () => prisma.$disconnect(),
  };
};

const trailingZeros = "Prisma's Decimal has no scale";

const lacks = { trailingZeros, limitsInSql: 'Without relationJoins, Prisma has no LIMIT for each parent' };

conformance('Prisma', { open: opener('plain'), lacks });
conformance('Prisma with relationJoins', { open: opener('joins', withRelationJoins), lacks: { trailingZeros } });

const { MARIADB_URL } = process.env;
const forMariaDb = (schema) => schema.replace('"postgresql"', '"mysql"').replace('Timestamptz', 'DateTime');
if (MARIADB_URL) {
  conformance('Prisma on MariaDB', {
    open: opener('mariadb', forMariaDb),
    database: () => openMariaDb(MARIADB_URL),
    lacks,
  });
} else test.skip('Prisma on MariaDB needs MARIADB_URL');
