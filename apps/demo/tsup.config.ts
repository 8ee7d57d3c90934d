import { defineConfig } from 'tsup';

export default defineConfig([
  { entry: ['src/main.ts'], format: 'esm', target: 'node22', splitting: false },
  {
    entry: { explorer: 'src/explorer/main.ts' },
    outDir: 'dist/browser',
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    noExternal: [/./],
    splitting: false,
  },
]);
