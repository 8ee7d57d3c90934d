import { field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases, warnings } from '../serve.js';

const Member = model('Member', { id: field.number() });
const page = answers({ data: [{ id: 1 }], total: 1 });

export const emptied: Cases = {
  'a body that shares no name with its model is logged once': async (serve) => {
    const warned = warnings();
    await (await serve({ model: Member, options: { at: 'data' }, handle: page })).get();
    const api = await serve({ model: Member, handle: page });
    await api.get('token=private');
    await api.get();
    expect(warned).toEqual([
      expect.stringMatching(/orders", the body has no property of Member, so its data is left out\. .* set "at"\.$/),
    ]);
  },

  'a selection from before "at" was added is named in Popcorn-Ignored': async (serve) => {
    const warned = warnings();
    for (const route of [{ model: Member }, { model: model('Open', {}, { open: true }) }, {}]) {
      const api = await serve({ ...route, options: { at: 'data' }, handle: page });
      expect((await api.get('include=[data[id]]')).headers['popcorn-ignored']).toBe('data');
      expect((await api.get('include=[id]')).headers['popcorn-ignored']).toBeUndefined();
    }
    expect(warned).toEqual(Array(2).fill(expect.stringContaining('With "at", a selection starts at the rows.')));
  },
};
