// GitHub's REST API description (MIT, by GitHub). Its package unpacks to 400 MB, so it is fetched only for this test.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endpoint } from '@popcorn/core';
import { expect, test } from 'vitest';
import { fromSchema } from '../src/index.js';
import { STRAY, sample } from './sample.js';

function download() {
  const cwd = mkdtempSync(join(tmpdir(), 'popcorn-github-'));
  try {
    const tarball = execFileSync('npm', ['pack', '--silent', '@octokit/openapi@24.0.0'], { cwd, encoding: 'utf8' });
    const file = 'package/generated/api.github.com.json';
    return execFileSync('tar', ['-xzOf', tarball.trim(), file], { cwd, maxBuffer: 2 ** 26 });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const { OPENAPI_DOCUMENT: path } = process.env;
const document = JSON.parse(path ? readFileSync(path) : download());
// A model describes objects, alone or in a list. The other components are scalars and maps.
const objects = Object.entries(document.components.schemas).filter(([, schema]) =>
  [0, 1].every((turn) => [sample(document, schema, { turn, stray: true })].flat()[0]?.[STRAY]),
);

function refusals(options) {
  return objects.flatMap(([name, schema]) => {
    try {
      endpoint(fromSchema(name, schema, { document, ...options }), { compile: false });
      return [];
    } catch (error) {
      return error.message;
    }
  });
}

test('at least 95% of the schemas are accepted with no options', () => {
  const refused = refusals({});
  console.log(`${objects.length - refused.length} of ${objects.length} accepted`);
  expect(refused.length / objects.length, refused.join('\n')).toBeLessThanOrEqual(0.05);
});

test.each(['json', 'never'])('untyped: %j is a way out for the others', (untyped) => {
  expect(refusals({ untyped })).toEqual([]);
});

test('a row is written with all that is declared and nothing else', () => {
  const wrong = [];
  for (const [name, schema] of objects) {
    const route = endpoint(fromSchema(name, schema, { document, untyped: 'json' }), { envelope: false });
    for (const turn of [0, 1, 2]) {
      try {
        const body = route.render(route.select(), sample(document, schema, { turn, stray: true }));
        expect(JSON.parse(new TextDecoder().decode(body))).toEqual(sample(document, schema, { turn }));
      } catch (error) {
        wrong.push([name, turn, error.message]);
      }
    }
  }
  expect(wrong).toEqual([]);
});
