import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endpoint } from '@popcorn/core';
import generate, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { Post } from '../test/blog.js';
import { info } from '../test/contract.js';
import { openApi } from './index.js';

const PROGRAM = `
declare const post: components['schemas']['Post'];

// A relation that can lead back, with and without a test for the cycle marker.
const title: string | undefined = post.cover?.post?.title;
if (post.cover && !('$ref' in post.cover)) post.cover.id satisfies number;
// @ts-expect-error: still typed
post.cover?.width satisfies string | undefined;

// To pass one on as its model, the marker has to be taken out of the type.
const isMarker = (value: object): value is components['schemas']['PopcornCircular'] => '$ref' in value;
if (post.cover && !isMarker(post.cover)) post.cover satisfies components['schemas']['Photo'];

post.commentCount satisfies number | undefined;

for (const each of post.attachments ?? []) {
  if (each.kind === 'video') each.seconds satisfies number | undefined;
  // @ts-expect-error: only videos have it
  if (each.kind === 'photo') each.seconds;
}

type Query = paths['/posts']['get']['parameters']['query'];
const query: Query = { include: '[comments]', 'limit:comments': 5, 'filter:comments': { status: 'open' }, 'filter:comments[votes]': { gte: 2 } };
// @ts-expect-error: a deepObject has one level, and clients send no more
const deep: Query = { 'filter:comments': { votes: { gte: 2 } } };
// @ts-expect-error: not a member
const wrong: Query = { 'filter:comments': { status: 'lost' } };
`;

test("openapi-typescript's types can be used", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'popcorn-openapi-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = [];
  for (const version of ['3.0', '3.1']) {
    const api = openApi({ version });
    const document = api.document({
      info,
      paths: { '/posts': { get: api.operation(endpoint(Post), { list: true }) } },
    });
    files.push(join(folder, `${version}.ts`));
    writeFileSync(files.at(-1), astToString(await generate(document)) + PROGRAM);
  }
  const program = ts.createProgram(files, { strict: true, skipLibCheck: true, types: [], lib: ['lib.es2020.d.ts'] });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(errors).toEqual([]);
});
