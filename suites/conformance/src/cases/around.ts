import { type Around, field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';

export const around: Cases = {
  'around wraps loading and writing, and gives them their context': async (serve) => {
    const steps: string[] = [];
    const Row = model('Row', {
      tenant: field.string({ compute: (_row, { tx }) => steps.push('write') && tx }),
      owner: field.string({
        key: 'id',
        load: async (ids, { context }) => new Map(ids.map((id) => [id, steps.push('load') && context.tx])),
      }),
    });
    const transaction: Around = async (tenant, read) => {
      steps.push('begin');
      await read({ tx: `tx of ${tenant}` });
      steps.push('commit');
    };
    const handle = answers({ id: 1 });
    const api = await serve({ model: Row, options: { around: transaction }, context: ({ tenant }) => tenant, handle });
    const { json } = await api.get('include=[tenant,owner]', { headers: { tenant: 'a' } });
    expect(json.Data).toEqual({ tenant: 'tx of a', owner: 'tx of a' });
    expect(steps).toEqual(['begin', 'load', 'write', 'commit']);
  },

  'a commit that fails is a 500, with or without a model': async (serve) => {
    const options = { around: ((_context, read) => read().then(() => Promise.reject(new Error('commit')))) as Around };
    for (const route of [{ model: model('Row', { id: field.number() }) }, {}]) {
      const api = await serve({ ...route, options, handle: answers({ id: 1 }) });
      expect([(await api.get()).status, api.logged]).toMatchObject([500, [{ message: 'commit' }]]);
    }
  },
};
