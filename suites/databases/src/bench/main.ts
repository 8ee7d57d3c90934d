// A three-level selection through Popcorn and by hand, on the server that DATABASE_URL names: `pnpm bench:orms`.
import { cpus } from 'node:os';
import { openPostgres } from '../postgres.ts';
import { openPrisma } from './prisma.ts';
import { race } from './race.ts';
import { openTypeOrm } from './typeorm.ts';
import { fillLarge } from './workload.ts';

if (!process.env.DATABASE_URL) throw new Error('Set DATABASE_URL. `.ci/postgres create` makes a throw-away server.');
const database = await openPostgres();
const ORMS = {
  Prisma: () => openPrisma(database.url, false),
  'Prisma with relationJoins': () => openPrisma(database.url, true),
  TypeORM: () => openTypeOrm(database.url),
};

try {
  await fillLarge(database);
  console.log(`Median milliseconds from request to bytes. Node ${process.versions.node}, ${cpus()[0]?.model}.\n`);
  console.log('| ORM | Objects | Popcorn | By hand | Ratio to the best |\n|---|---|---|---|---|');
  for (const [name, open] of Object.entries(ORMS)) {
    const { contestants, close } = await open();
    try {
      for (const authors of [5, 20, 100]) {
        const [popcorn = 0, ...others] = (await race(contestants(authors))).values();
        const byHand = Object.keys(contestants(authors))
          .slice(1)
          .map((each, at) => `${each} ${others[at]?.toFixed(2)}`);
        const ratio = popcorn / Math.min(...others);
        console.log(
          `| ${name} | ${authors * 61} | ${popcorn.toFixed(2)} | ${byHand.join('; ')} | ${ratio.toFixed(2)} |`,
        );
      }
    } finally {
      await close();
    }
  }
} finally {
  await database.close();
}
