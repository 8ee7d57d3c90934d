import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from './generate.ts';
import { entityClasses, largeProgram, MODELS, prismaModels } from './large-schema.ts';

// As in suites/type-bench.
const BUDGET = 400_000;
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const OPTIONS = { target: 'ES2022', module: 'NodeNext', types: ['node'], strict: true, skipLibCheck: true };

/** Compiles the files as an application would, and gives the number of instantiations. */
async function compile(folder, files, options = {}) {
  const config = { compilerOptions: { ...OPTIONS, noEmit: true, ...options }, files: Object.keys(files) };
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify(config) })) {
    writeFileSync(join(folder, name), text);
  }
  const output = await new Promise((resolve) =>
    execFile(process.execPath, [TSC, '--extendedDiagnostics'], { cwd: folder, timeout: 250_000 }, (_, stdout) =>
      resolve(stdout),
    ),
  );
  expect(output).not.toContain('error TS');
  return Number(/^Instantiations:\s+(\d+)/m.exec(output)[1]);
}

test('derived models are typed, refuse mistakes, and can be exported with declarations', async () => {
  const folder = await generate('types', 'prisma/features.prisma');
  const read = (name) => [name, readFileSync(new URL(`../types/${name}`, import.meta.url), 'utf8')];
  await compile(folder, Object.fromEntries(['mongoose.ts', 'prisma.ts', 'typeorm.ts'].map(read)), {
    declaration: true,
  });
});

test("the guides' programs compile", async () => {
  const folder = await generate('guide-types', 'guides/schema.prisma');
  const read = (name) => [name, readFileSync(new URL(`../guides/${name}`, import.meta.url), 'utf8')];
  await compile(folder, Object.fromEntries(['mongoose.ts', 'prisma.ts', 'typeorm.ts'].map(read)), {
    experimentalDecorators: true,
  });
});

test(`${MODELS} derived models are checked within the budget`, async ({ annotate }) => {
  const folder = await generate('large', 'prisma/schema.prisma', (schema) => schema.split('enum ')[0] + prismaModels);
  const prisma = await compile(folder, {
    'prisma.ts': `import { fromPrisma } from '@popcorn/prisma';
import type { PrismaClient } from './client/client.js';
import { schema } from './popcorn.js';
declare const prisma: PrismaClient;
${largeProgram('fromPrisma(prisma', 'schema')}`,
  });
  const typeOrm = await compile(folder, {
    'entities.ts': entityClasses,
    'typeorm.ts': `import { fromTypeOrm } from '@popcorn/typeorm';
import type { DataSource } from 'typeorm';
import * as entities from './entities.js';
declare const dataSource: DataSource;
${largeProgram('fromTypeOrm(dataSource', 'entities')}`,
  });
  await annotate(`Instantiations: Prisma ${prisma}, TypeORM ${typeOrm}`);
  expect(Math.max(prisma, typeOrm)).toBeLessThan(BUDGET);
});
