import { expect, test, vi } from 'vitest';
import { ask, bodyText, loaded, refusal, text } from '../../test/ask.js';
import { Product, product } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const isOwner = (row, caller) => row.owner === caller;
const Account = model(
  'Account',
  { id: field.number(), balance: field.string({ include: 'always', allow: isOwner }) },
  { id: 'id' },
);
const Bank = model('Bank', { accounts: field.many(() => Account, { defaults: '[balance]' }) });
const accounts = ['ada', 'bo'].map((owner, id) => ({ id, owner, balance: `balance of ${owner}` }));

test.each([
  ['popcorn', ''],
  ['popcorn', 'include=[accounts[balance]]'],
  ['popcorn', 'include=[accounts[!all]]'],
  ['popcorn', 'include=[accounts[!default]]'],
  ['rest', 'include=accounts.balance'],
  ['rest', 'include=*'],
  ['sideload', 'fields:accounts=all'],
  ['sideload', 'fields:accounts=basic'],
])('holds per caller and per row: %s %s', (dialect, query) => {
  const seenBy = (context) => bodyText(Bank, { accounts }, query, { dialect, context }).match(/balance of \w+/g);
  expect(['ada', 'bo', 'eve'].map(seenBy)).toEqual([['balance of ada'], ['balance of bo'], null]);
});

test('holds with a warm cache and interleaved requests', async () => {
  const load = async (ids, { context }) => {
    for (let turn = 0; turn < context.length; turn++) await new Promise(setImmediate);
    return new Map(ids.map((id) => [id, accounts]));
  };
  const { select, render } = endpoint(model('Bank', { accounts: field.many(() => Account, { key: 'id', load }) }));
  const callers = Array.from({ length: 60 }, (_, index) => ['ada', 'bo', 'mallory'][index % 3]);
  const bodies = await Promise.all(callers.map((who) => render(select({ query: 'include=*' }), { id: 1 }, who)));
  expect(bodies.map((bytes) => text(bytes).match(/balance of \w+/g))).toEqual(
    callers.map((who) => (who === 'mallory' ? null : [`balance of ${who}`])),
  );
});

test('a denied field is not loaded, computed, referenced or included', async () => {
  const load = vi.fn((ids) => new Map(ids.map((id) => [id, product])));
  const compute = vi.fn(() => 1);
  const Row = model('Row', {
    product: field.one(() => Product, { key: 'key', load, allow: isOwner }),
    score: field.number({ compute, allow: isOwner }),
  });
  const rows = [
    { owner: 'ada', key: 1 },
    { owner: 'bo', key: 2 },
  ];
  await loaded(Row, rows, 'include=*', { context: 'bo' });
  expect([load.mock.calls.map(([keys]) => keys), compute.mock.calls.length]).toEqual([[[2]], 1]);

  const options = { dialect: 'sideload', context: 'eve' };
  expect(await loaded(Row, rows, 'fields=all', options)).toEqual({ collection: [{}, {}] });
  expect(await loaded(Row, { ...rows[0], product }, 'fields:product=all', options)).toEqual({
    resource: {},
    included: {},
  });
  expect(load).toHaveBeenCalledOnce();
});

const guarded = (allow, options) => model('Guarded', { aa: field.number({ allow }) }, options);

test.each([1, 'yes', {}, undefined, null, false])('%j does not allow', (verdict) => {
  const allow = () => verdict;
  for (const open of [false, true]) expect(ask(guarded(allow, { open }), { aa: 1 }, '[aa]')).toEqual({});
});

test('an async rule is an error, not a yes', () => {
  const allow = async () => false;
  expect(refusal(() => ask(guarded(allow), { aa: 1 }))).toBe(
    'invalid_data: The result of "allow" on Guarded.aa holds a promise, where true or false is expected.',
  );
});

test("a child model cannot undo its parent's rule", () => {
  const Parent = guarded(() => false);
  for (const allow of [undefined, () => true]) expect(ask(guarded(allow, { extends: Parent }), { aa: 1 })).toEqual({});
});
