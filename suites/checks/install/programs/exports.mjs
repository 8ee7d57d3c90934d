import { createRequire } from 'node:module';
import { argv } from 'node:process';

const require = createRequire(import.meta.url);

for (const specifier of argv.slice(2)) {
  const [imported, required] = [await import(specifier), require(specifier)].map((each) => Object.keys(each).sort());
  console.log(JSON.stringify({ specifier, imported, required }));
}
