import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { defineConfig } from 'tsup';
import { library } from '../../tsup.base.js';

const read = (file: string) => readFileSync(`src/page/${file}`, 'utf8');
const bundle = (file: string) =>
  buildSync({
    entryPoints: [`src/page/${file}`],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  }).outputFiles[0]?.text;

// The page is built into the module as text, so serving it needs no file system and survives any bundler.
const files = {
  html: read('index.html'),
  css: read('explorer.css'),
  icon: read('icon.svg'),
  script: bundle('main.ts'),
};

export default defineConfig({
  ...library,
  define: Object.fromEntries(Object.entries(files).map(([name, text]) => [`PAGE.${name}`, JSON.stringify(text)])),
});
