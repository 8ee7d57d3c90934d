import { expect, test } from 'vitest';
import { sendPrepared } from './prepared.js';

const nameFor = (text) => sendPrepared(text, false, async (name) => name);
const refusal = Object.assign(new Error('cached plan must not change result type'), { code: '0A000' });
const refuseNames = async (name) => (name ? Promise.reject(refusal) : 'rows');

test('a statement keeps its name until the database refuses it, and is then sent without one', async () => {
  const name = await nameFor('select 1');
  expect([await nameFor('select 1'), await nameFor('select 2')]).toEqual([
    name,
    expect.not.stringMatching(`^${name}$`),
  ]);
  expect(await sendPrepared('select 1', false, refuseNames)).toBe('rows');
  expect(await nameFor('select 1')).not.toBe(name);
});

test('a transaction that cannot go on is told of the option', async () => {
  await expect(sendPrepared('select 3', true, refuseNames)).rejects.toThrow('turn "prepare" off');
});

test('statements that clients make up cannot take more than 500 names', async () => {
  const names = new Set();
  for (let count = 0; count < 2000; count++) names.add(await nameFor(`select ${count >> 1} + 1`));
  names.delete(undefined);
  expect(names.size).toBeGreaterThan(400);
  expect(names.size).toBeLessThanOrEqual(500);
});
