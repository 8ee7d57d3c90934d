import { describe, expect, test } from 'vitest';
import { field, model, project, projectAsync } from '../src/index.js';
import { refusal } from './ask.js';
import { Item, Order, order } from './shop.js';

describe('project', () => {
  const load = (ids, { context }) => new Map(ids.map((id) => [id, { sku: `${context}${id}` }]));
  const Holder = model('Holder', { item: field.one(() => Item, { key: 'item_id', load }) });

  test('gives JSON-ready values with no envelope', () => {
    expect(project(Order, [order], '[items[qty]]')).toStrictEqual([{ id: 1, items: [{ qty: 3 }] }]);
    expect(project(Order, { id: 1n, meta: { at: new Date(0) } }, 'meta')).toStrictEqual({
      id: '1',
      meta: { at: '1970-01-01T00:00:00.000Z' },
    });
    expect(project(undefined, { aa: 1, bb: 2 }, '[bb]')).toStrictEqual({ bb: 2 });
    expect(project(Order, undefined)).toBe(null);
  });

  test('takes the options of a route, and keeps them out of later calls', () => {
    expect(project(Order, order, '', { defaults: '[notes]' })).toEqual({ id: 1, notes: 'Ring twice' });
    expect(project(Order, order, '')).toEqual({ id: 1, total: 30 });
    expect(refusal(() => project(Order, order, 'zebra', { unknownFields: 'reject' }))).toBe(
      'unknown_field: Unknown field "zebra".',
    );
  });

  test('throws only if a loader is needed', () => {
    expect(project(Holder, { item: { sku: 'own' } }, 'item')).toEqual({ item: { sku: 'own' } });
    expect(refusal(() => project(Holder, { item_id: 1 }, 'item'))).toBe(
      'TypeError: Holder.item has to be loaded: use projectAsync(), or put it on the row.',
    );
  });

  test('projectAsync runs loaders, and rejects rather than throws', async () => {
    expect(await projectAsync(Holder, { item_id: 1 }, 'item', { context: 's' })).toEqual({ item: { sku: 's1' } });
    await expect(projectAsync(Holder, {}, '[')).rejects.toMatchObject({ code: 'invalid_include', status: 400 });
  });
});

describe('model', () => {
  test('is frozen, plain data', () => {
    const parts = [Order, Order.fields, Order.fields.id, Order.fields.id.options];
    expect(parts.map((part) => Object.isFrozen(part) && Object.getPrototypeOf(part))).toEqual(
      parts.map(() => Object.prototype),
    );
  });

  test('inherits fields, the id and openness', () => {
    const Parent = model('Parent', { id: field.number() }, { id: 'id', open: true });
    const Child = model('Child', { name: field.string() }, { extends: Parent });
    expect([Object.keys(Child.fields), Child.id, Child.open]).toEqual([['id', 'name'], 'id', true]);
  });

  const load = () => new Map();

  test.each([
    [{ aa: field.string() }, { id: 'id' }, 'M: the id "id" names no field.'],
    [{}, { id: 'toString' }, 'M: the id "toString" names no field.'],
    [{ id: field.one(() => Item) }, { id: 'id' }, 'M.id: an id must be a scalar without a loader.'],
    [{ aa: field.string({ load }) }, {}, 'M.aa: a loader needs a "key", or a model with an "id".'],
    [{ aa: field.string({ includ: 'never' }) }, {}, 'M.aa: there is no option "includ". Did you mean "include"?'],
    [{ aa: field.string('never') }, {}, 'M.aa: the options must be an object.'],
    [{ aa: field.string({ include: 'nevr' }) }, {}, `M.aa: "include" must be one of 'always', 'default', 'never'.`],
    [{ aa: field.string({ load, batchSize: 0 }) }, {}, 'M.aa: "batchSize" must be a whole number, 1 or more.'],
    [{ aa: field.string({ load, compute: load }) }, {}, 'M.aa: "compute" cannot be combined with "load" or "from".'],
    [{ aa: field.string }, {}, 'M.aa: expected a field, such as field.string().'],
    [{ aa: field.one(Item) }, {}, 'M.aa: give the related model as a function: () => Model.'],
    [
      { 'a,b': field.string() },
      {},
      'M.a,b: no include could name this field. Rename it, and give the source in "from".',
    ],
    [{}, { extends: undefined }, 'M: "extends" is undefined. Is the parent imported in a cycle?'],
  ])('a wrong descriptor throws: %#', (fields, options, message) => {
    expect(refusal(() => model('M', fields, options))).toBe(`TypeError: ${message}`);
  });
});
