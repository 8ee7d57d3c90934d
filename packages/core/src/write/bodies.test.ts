import { describe, expect, test } from 'vitest';
import { bodyText, refusal, text, writers } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const MIB = 1024 * 1024;
const Note = model('Note', {
  head: field.string(),
  tail: field.string({ compute: (row) => row.tail?.() }),
  at: field.date(),
  tags: field.string({ list: true }),
  next: field.one(() => Note),
});

describe.each(Object.entries(writers()))('the %s writer', (_, options) => {
  const notes = endpoint(Note, options);
  const render = (rows) => notes.render(notes.select(), rows);

  test('a compute or a getter may itself render', () => {
    const inner = () => text(render({ head: 'inner' }));
    const getter = Object.defineProperty({}, 'head', { get: inner });
    expect(JSON.parse(text(render([{ head: 'outer', tail: inner, tags: ['after'] }, getter])))).toEqual([
      { head: 'outer', tail: '{"head":"inner"}', tags: ['after'] },
      { head: '{"head":"inner"}' },
    ]);
  });

  const fail = () => {
    throw new Error('half-way');
  };

  test('a throw half-way leaves nothing behind', () => {
    const row = { head: 'x'.repeat(2 * MIB), next: { tail: fail } };
    expect(refusal(() => render(row))).toBe('Error: half-way');
    Object.assign(row, { head: 'clean', next: {} });
    expect(text(render(row))).toBe('{"head":"clean","next":{}}');
  });

  test('an inner render that throws does not disturb the outer one', () => {
    const tail = () => `${refusal(() => render({ head: 'lost', tail: fail }))} ${text(render({}))}`;
    expect(text(render({ head: 'kept', tail }))).toBe('{"head":"kept","tail":"Error: half-way {}"}');
  });

  test.each([1, 100_000, 3 * MIB])('a body of %i characters owns its memory', (length) => {
    const head = 'a'.repeat(length);
    const first = render({ head });
    const second = render({ head: 'b'.repeat(length) });
    second.fill(0);
    expect(text(first) === `{"head":"${head}"}`).toBe(true);
    expect([first.byteOffset, first.buffer.byteLength]).toEqual([0, first.length]);
  });

  test('a refusal for size does not count against the next body', () => {
    const small = endpoint(Note, { ...options, limits: { bytes: 2 * MIB } });
    const write = (length) => small.render(small.select(), { head: 'x'.repeat(length) });
    expect(refusal(() => write(5 * MIB))).toBe('limit_exceeded: The "bytes" limit of 2097152 is exceeded.');
    expect(write(2 * MIB - 11)).toHaveLength(2 * MIB);
  });
});

test('text, keys and dates survive at each offset around the end of the buffer', () => {
  for (let short = 0; short < 100; short += short < 20 ? 1 : 3) {
    const row = {
      head: 'x'.repeat(MIB - short),
      at: new Date(0),
      tags: ['é😀名', '😀'.repeat(30)],
      next: { head: '名' },
    };
    expect(bodyText(Note, row) === JSON.stringify(row), `${short} short`).toBe(true);
  }
});

test('bodies of several buffers, in long and in short pieces', () => {
  const rows = [
    ...['😀', 'a😀', '名', '\u0001', '\ud800'].map((piece) => ({ head: piece.repeat(400_000) })),
    { tags: Array.from({ length: 200_000 }, (_, index) => `é${index}`) },
    ...Array.from({ length: 40_000 }, (_, index) => ({ head: `名${index}`, at: new Date(index) })),
    ...Array(300_000).fill(null),
  ];
  expect(bodyText(Note, rows) === JSON.stringify(rows)).toBe(true);
});

test('one row of a wide model may be larger than the buffer', () => {
  const names = Array.from({ length: 4000 }, (_, index) => `field${index}`);
  const Wide = model('Wide', Object.fromEntries(names.map((name) => [name, field.string()])));
  const row = Object.fromEntries(names.map((name) => [name, '\u0001'.repeat(48)]));
  expect(bodyText(Wide, [row, row]) === JSON.stringify([row, row])).toBe(true);
});

test("a large body in the application's envelope has what JSON.stringify would give it", () => {
  const extras = {
    gone: undefined,
    method() {},
    symbol: Symbol('gone'),
    holes: [undefined, () => {}, Symbol('null'), Number.NaN, [], {}],
    converted: [new Date(0), { toJSON: () => 'own' }, Object('boxed'), new Map([[1, 2]])],
    ['__proto__']: { '名"\n': true },
  };
  const rows = [{ head: 'x'.repeat(5 * MIB), tags: ['é', '\ud800'] }];
  const notes = endpoint(Note, { envelope: { success: (data) => ({ ...extras, data }) } });
  expect(text(notes.render(notes.select(), rows)) === JSON.stringify({ ...extras, data: rows })).toBe(true);
});
