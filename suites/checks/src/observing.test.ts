// The guide's own output shows one request. This puts its recipes through the cases that it only describes.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { endpoint, field, model, union } from '@popcorn/core';
import { popcorn } from '@popcorn/hono';
import { Hono } from 'hono';
import { afterAll, expect, test } from 'vitest';
import { guides } from './pages.ts';

const folder = mkdtempSync(join(import.meta.dirname, '../.guide-'));
afterAll(() => rmSync(folder, { recursive: true }));

function recipe(file) {
  const { blocks } = guides.find(({ name }) => name.endsWith('/observing.md'));
  writeFileSync(join(folder, file), blocks.find(({ title }) => title === file).code);
  return import(join(folder, file));
}

const load = async (ids) => new Map(ids.map((id) => [id, { name: 'Ada' }]));
const User = model('User', { name: field.string(), boss: field.one(() => User) });
const Photo = model('Photo', { url: field.string(), width: field.number() });
const Video = model('Video', { url: field.string(), seconds: field.number() });
const Media = union('Media', { photo: Photo, video: Video }, { by: 'kind' });
const Post = model('Post', {
  secret: field.string({ include: 'never' }),
  author: field.one(() => User, { key: 'authorId', load }),
  media: field.many(() => Media),
});

test("a span is a child of the request's, with its loaders or its error", async () => {
  const { record } = await recipe('tracing.ts');
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const app = new Hono().get('/', popcorn(Post, { observe: record }), (c) =>
    c.json([{ authorId: 1 }, { authorId: 2 }]),
  );
  const parents = await Promise.all(
    ['[author', '[author]'].map((include) =>
      trace.getTracer('test').startActiveSpan('request', async (span) => {
        await app.request(`/?include=${include}`);
        return span.spanContext().spanId;
      }),
    ),
  );

  const [refused, served] = parents.map((id) =>
    exporter.getFinishedSpans().filter(({ parentSpanContext }) => parentSpanContext.spanId === id),
  );
  expect(refused).toMatchObject([{ status: { code: SpanStatusCode.ERROR, message: 'invalid_include' }, events: [] }]);
  expect(served).toMatchObject([
    {
      status: { code: SpanStatusCode.UNSET },
      events: [{ attributes: { field: 'Post.author', keys: 2, milliseconds: expect.any(Number) } }],
    },
  ]);
});

test('unused fields are found through unions and endless default sets', async () => {
  const { unused, note } = (await recipe('usage.ts')).trackFields(Post);
  note(endpoint(Post).select({ query: 'include=[author,media[url,seconds]]' }));
  expect([...unused]).toEqual(['Photo.width']);
});
