import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(names, format = 'esm') {
  const options = {
    bundle: true,
    minify: true,
    format,
    globalName: format === 'iife' ? 'core' : undefined,
    platform: 'neutral',
    write: false,
  };
  const stdin = { contents: `export ${names} from '@popcorn/core'`, resolveDir: import.meta.dirname };
  return buildSync({ ...options, stdin }).outputFiles[0];
}

const gzipped = (names) => gzipSync(bundle(names).contents, { level: 9 }).length;

test.for([
  ['PopcornError', 600],
  ['field, model', 3000],
])('%s is at most %i bytes, minified and gzipped', ([names, most]) => {
  expect(gzipped(`{ ${names} }`)).toBeLessThanOrEqual(most);
});

// The budget is not met. Once it is, this test says so, and replaces the next.
test.fails('an endpoint is within its budget', () => {
  expect(gzipped('{ endpoint, field, model }')).toBeLessThanOrEqual(45_000);
});

test('an endpoint does not grow unnoticed', () => {
  expect(gzipped('{ endpoint, field, model }')).toBeLessThanOrEqual(50_000);
});

test('the marks of classes are left out where `modelOf` cannot be given', () => {
  expect(bundle('{ endpoint }').text).toContain('"Wrapper"');
  expect(bundle('{ field, model, project }').text).not.toContain('"Wrapper"');
});

test('a bundle that renders no bytes leaves out the byte writers', () => {
  expect(bundle('*').text).toContain('DataView');
  expect(bundle('{ field, model, parseInclude, project }').text).not.toContain('DataView');
});

test("a bundle that renders no bytes does not allocate the writers' buffer", () => {
  const largestAllocation = (names) => {
    let largest = 0;
    class Watched extends Uint8Array {
      constructor(length) {
        super(length);
        largest = Math.max(largest, this.length);
      }
    }
    runInNewContext(bundle(names, 'iife').text, { Uint8Array: Watched, TextEncoder, TextDecoder });
    return largest;
  };
  expect(largestAllocation('*')).toBeGreaterThan(1_000_000);
  expect(largestAllocation('{ field, model, parseInclude, project }')).toBeLessThan(100);
});

test('JSON:API is in no bundle that does not import it', () => {
  expect(bundle('*').text).not.toMatch(/vnd\.api|relationships/);
});
