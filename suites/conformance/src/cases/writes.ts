import { type EndpointOptions, field, model } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { expect, vi } from 'vitest';
import { answers, type Cases, warnings } from '../serve.js';
import { JSON_HEADERS } from '../shop.js';
import type { Reply } from '../types.js';

const Tag = model('Tag', { id: field.number() }, { id: 'id' });
const tags = Array.from({ length: 20 }, (_, id) => ({ id }));
const Note = model(
  'Note',
  {
    id: field.number({ include: 'default' }),
    title: field.string({ include: 'default' }),
    links: field.many(() => Tag),
    tags: field.many(() => Tag, { load: async (ids) => new Map(ids.map((id) => [id, tags])) }),
  },
  { id: 'id' },
);
const note = { id: 1, title: 'New', links: tags };
const limits = { objects: 10 };
const created = { status: 201, headers: { Location: '/notes/1' } };

export const writes: Cases = {
  'a write whose selection meets a limit gets its status, the default fields and Popcorn-Ignored': async (serve) => {
    const asText = (): Reply => ({
      kind: 'text',
      text: JSON.stringify(note),
      status: 201,
      headers: { ...JSON_HEADERS, ...created.headers },
    });
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'] as const) {
      for (const handle of [answers(note, created), asText]) {
        const api = await serve({ method, model: Note, options: { limits }, handle });
        for (const name of ['tags', 'links']) {
          const { status, json, headers } = await api.get(`include=[id,${name}[id],nope]`);
          expect([status, json.Data, headers.location]).toEqual([201, { id: 1, title: 'New' }, '/notes/1']);
          expect(headers['popcorn-ignored']).toBe([name, 'nope'].sort().join());
        }
      }
    }
  },

  'so it does in every dialect, and is observed once': async (serve) => {
    for (const [dialect, query] of [
      ['rest', 'include=tags'],
      ['sideload', 'fields=tags&fields:tags=id'],
      [jsonApi(), 'include=tags'],
    ] as [EndpointOptions['dialect'], string][]) {
      const observe = vi.fn();
      const options = { dialect, limits, observe };
      const api = await serve({ method: 'POST', model: Note, options, handle: answers({ id: 1 }, created) });
      const { status, text, headers } = await api.get(query);
      expect(observe.mock.calls).toMatchObject([[{ error: 'limit_exceeded' }]]);
      expect([status, text, headers['popcorn-ignored']]).toEqual([201, (await api.get()).text, 'tags']);
    }
  },

  'a read, and a write that has not run, still get a 400': async (serve) => {
    const handle = vi.fn(answers(note));
    const write = await serve({ method: 'POST', model: Note, options: { limits }, handle });
    expect([(await write.get('include=[id')).status, handle.mock.calls.length]).toEqual([400, 0]);
    expect((await (await serve({ model: Note, options: { limits }, handle })).get('include=tags')).status).toBe(400);
  },

  'a write whose default fields are too many has no data, and says so': async (serve) => {
    const warned = warnings();
    const handle = () => answers(tags.values())();
    const api = await serve({ method: 'POST', model: Tag, options: { limits }, handle: answers(tags, created) });
    const { status, json, headers } = await api.get();
    expect([status, json.Data, headers['popcorn-ignored']]).toEqual([201, null, '*']);
    expect(warned).toEqual([expect.stringContaining('without its data. The "objects" limit of 10 is exceeded.')]);
    const once = await serve({ method: 'POST', model: Tag, options: { limits }, handle });
    expect((await once.get('include=[-id]')).json.Data).toBe(null);
  },

  'without a model, such a write gets the whole body': async (serve) => {
    const api = await serve({ method: 'POST', options: { limits, envelope: false }, handle: answers(note, created) });
    const { status, json, headers } = await api.get('include=[links[id]]');
    expect([status, json, headers['popcorn-ignored']]).toEqual([201, note, 'links']);
  },
};
