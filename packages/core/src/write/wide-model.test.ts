import { expect, test } from 'vitest';
import { endpoint, field, model } from '../index.js';

test('a model too wide for generated code is written alike above and below narrow ones', () => {
  const columns = (value) => Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`c${index}`, value(index)]));
  const Unit = model('Unit', { name: field.string() });
  const Sheet = model('Sheet', { ...columns(() => field.number()), unit: field.one(() => Unit) });
  const Book = model('Book', { sheets: field.many(() => Sheet) });
  const route = endpoint(Book, { envelope: false });
  const selection = route.select({ query: 'include=[sheets[c3,c399,unit[name]]]' });
  const book = { sheets: [{ ...columns((index) => index * 2), unit: { name: 'kg', secret: 1 } }] };
  expect(new TextDecoder().decode(route.render(selection, book))).toBe(
    '{"sheets":[{"c3":6,"c399":798,"unit":{"name":"kg"}}]}',
  );
});
