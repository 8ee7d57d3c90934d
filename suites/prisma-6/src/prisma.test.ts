import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prisma } from '../../databases/src/differential/orms/prisma.ts';
import { differential } from '../../databases/src/differential/suite.ts';

const root = join(import.meta.dirname, '..');

// The native query engine is a download from outside the registry. A driver adapter needs none, nor reads this URL.
const variant = prisma({ root, generator: ['engineType = "client"'], datasource: ['url = env("UNUSED_URL")'] });

differential({ ...variant, name: 'Prisma 6', dialects: ['postgres'] }, () => {
  test('the client is of version 6', async () => {
    const { Prisma } = await import(join(root, 'generated/differential-postgres/client/client.ts'));
    expect(Prisma.prismaVersion.client).toMatch(/^6\./);
  });
});
