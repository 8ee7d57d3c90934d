import { describe, expect, test } from 'vitest';
import { refusal, thrown } from '../../test/ask.js';
import { PopcornError, parseInclude } from '../index.js';

describe('the tree', () => {
  test('holds names, negations and wildcards by level', () => {
    const tree = parseInclude('[id,items[!all,-qty],!default,-notes]');
    expect(tree).toMatchObject({ bare: false, all: false, default: true, omit: new Set(['notes']) });
    expect([...tree.fields.keys()]).toEqual(['id', 'items']);
    expect(tree.fields.get('items')).toMatchObject({ bare: false, all: true, omit: new Set(['qty']) });
    expect(tree.fields.get('id')).toMatchObject({ bare: true, selected: true });
  });

  test('starts each level of a path from its bare set', () => {
    const tree = parseInclude('items.product,-author.name');
    expect(tree.bare).toBe(true);
    expect(tree.fields.get('items')).toMatchObject({ bare: true, selected: true });
    expect(tree.fields.get('author')).toMatchObject({ selected: false, omit: new Set(['name']) });
  });

  test('shares nothing with other trees', () => {
    parseInclude('[id]').fields.get('id').fields.set('planted', parseInclude(''));
    parseInclude('[id]').omit.add('planted');
    expect(parseInclude('[id]').fields.get('id').fields.size).toBe(0);
    expect(parseInclude('[id]').omit.size).toBe(0);
  });

  test('takes names of Object.prototype as text', () => {
    expect([...parseInclude('[__proto__[polluted],constructor]').fields.keys()]).toEqual(['__proto__', 'constructor']);
    expect({}.polluted).toBeUndefined();
  });
});

const PATH_FIX = 'Use dots (items.sku), or the bracket form for the whole value ([items[sku]]).';

test.each([
  ['[id', 3, 'the "[" at position 0 is not closed. Add "]".'],
  ['[id,items[sku', 13, 'the "[" at position 9 is not closed. Add "]".'],
  ['[id]]', 4, 'this "]" closes nothing. Remove it.'],
  ['[id]x', 4, 'text follows the closing "]". Move it inside the brackets.'],
  ['[!id]', 1, '"!id" is not a wildcard. Use "!all" or "!default", or "-" to leave a field out.'],
  ['[a!b]', 2, '"!" is inside a name. Put a comma before "!all" or "!default".'],
  ['[-!all]', 2, 'a wildcard cannot be negated. List the fields that you want instead.'],
  ['[-*]', 2, 'a wildcard cannot be negated. List the fields that you want instead.'],
  ['[-items[sku]]', 7, 'a negation takes no sub-list. To trim a relation, write it as [items[-sku]].'],
  ['[!all[sku]]', 5, 'a wildcard takes no sub-list. Name the field that it belongs to.'],
  ['[items[sku]id]', 11, 'a comma is missing. Add ",".'],
  ['[[id]]', 1, 'a name is missing. Write a field name here.'],
  ['[-]', 2, 'a name is missing. Write a name after "-".'],
  ['[--id]', 2, '"-" is repeated. Write it once.'],
  ['items[sku]', 5, `"[" cannot be used here. ${PATH_FIX}`],
  ['id]', 2, `"]" cannot be used here. ${PATH_FIX}`],
  ['items..sku', 6, 'a name is missing. Write a field name here.'],
  ['items.', 6, 'a name is missing. Write a field name here.'],
  ['*.sku', 0, 'only names can lead on in a path. Put a wildcard or a negation last.'],
  ['items.-product.id', 7, 'only names can lead on in a path. Put a wildcard or a negation last.'],
])('%s is refused at position %i', (include, position, problem) => {
  const error = thrown(() => parseInclude(include));
  expect(error).toBeInstanceOf(PopcornError);
  expect(error).toMatchObject({ code: 'invalid_include', status: 400, position });
  expect(error.message).toBe(`Invalid include at position ${position}: ${problem}`);
});

test('an error quotes only the start of a long name', () => {
  expect(thrown(() => parseInclude(`[!${'x'.repeat(5000)}]`)).message).toBe(
    `Invalid include at position 1: "!${'x'.repeat(79)}…" is not a wildcard. Use "!all" or "!default", or "-" to leave a field out.`,
  );
});

test('takes limits of its own, and only a string', () => {
  expect(refusal(() => parseInclude('a.b', { depth: 1 }))).toBe('limit_exceeded: The "depth" limit of 1 is exceeded.');
  expect(refusal(() => parseInclude(['id']))).toBe('TypeError: parseInclude() takes a string.');
});
