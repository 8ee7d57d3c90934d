import { expect, test, vi } from 'vitest';
import { loaded } from '../../test/ask.js';
import { field, model } from '../index.js';

// The rows share one value, so they weigh 100 MiB and take up one.
const MIB = 1024 * 1024;
const limits = { bytes: MIB };

function archive(content) {
  const loadOwners = vi.fn((ids) => new Map(ids.map((id) => [id, `Owner ${id}`])));
  const File = model('File', {
    id: field.number(),
    content: field.json(),
    owner: field.string({ key: 'id', load: loadOwners }),
  });
  const files = Array.from({ length: 100 }, (_, id) => ({ id, content }));
  const load = (ids) => new Map(ids.map((id) => [id, files]));
  return { Box: model('Box', { files: field.many(() => File, { key: 'id', load }) }), loadOwners };
}

test.for([
  ['text', 'x'.repeat(MIB)],
  ['bytes', new Uint8Array(MIB)],
  ['text inside JSON', { pages: [{ text: 'x'.repeat(MIB) }] }],
])('loaded rows with too much %s are a 400 before the next level is loaded', async ([, content]) => {
  const { Box, loadOwners } = archive(content);
  await expect(loaded(Box, { id: 1 }, 'include=[files[content,owner]]', { limits })).rejects.toMatchObject({
    status: 400,
    code: 'limit_exceeded',
  });
  expect(loadOwners).not.toHaveBeenCalled();
});

test('what a loader gives and the client does not select weighs nothing', async () => {
  const { Box } = archive('x'.repeat(MIB));
  expect((await loaded(Box, { id: 1 }, 'include=[files[owner]]', { limits })).files).toHaveLength(100);
});
