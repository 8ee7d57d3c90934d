import { endpoint, field, model } from '@popcorn/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIALECTS, Folder, Post, pageRoute } from '../../test/blog.js';
import { read } from './read.js';
import { isFixed, namesOf } from './shape.js';
import { queryOf } from './syntax.js';
import { FOLDED, withTick } from './ticks.js';
import { bareTicks, textOf } from './translate.js';

/** The boxes that the tree would show and let a user change. */
function boxes(shape, ticks, above = []) {
  return [...shape.entries].flatMap(([name, { below }]) => {
    const path = [...above, name];
    const inner = ticks.get(name);
    const deeper = below && inner && inner !== FOLDED ? boxes(below, inner, path) : [];
    return isFixed(shape, name) ? [] : [{ path, ticked: ticks.has(name) }, ...deeper];
  });
}

const CASES = ['popcorn', 'rest', 'sideload'].flatMap((dialect) => [Post, Folder].map((root) => ({ dialect, root })));

test.for(CASES)(
  "after any clicks on $root.name, the $dialect text means to the server's models what is ticked",
  async ({ dialect, root }) => {
    const route = pageRoute(root, { dialect });
    const server = endpoint(root, { dialect, limits: { depth: 50 } });
    await fc.assert(
      fc.property(fc.array(fc.nat(), { maxLength: 14, size: 'max' }), (choices) => {
        let ticks = bareTicks(route, []);
        for (const choice of choices) {
          const shown = boxes(route.root, ticks);
          const { path, ticked } = shown[choice % shown.length];
          ticks = withTick(ticks, path, ticked ? undefined : bareTicks(route, path));
        }
        const text = textOf(route, ticks);
        const selection = server.select({ query: queryOf(route, text) });
        expect(selection.ignored).toEqual([]);
        expect(
          boxes(route.root, ticks).filter(({ path, ticked }) => selection.has(path.join('.')) !== ticked),
          text,
        ).toEqual([]);
      }),
      { seed: Number(process.env.POPCORN_SEED ?? 1), numRuns: Number(process.env.POPCORN_RUNS ?? 300) },
    );
  },
);

test('in JSON:API, where fields go by type, each click still sets the box that was clicked', async () => {
  const route = pageRoute(Post, { dialect: DIALECTS.jsonapi });
  const server = endpoint(Post, { dialect: DIALECTS.jsonapi, limits: { depth: 50 } });
  await fc.assert(
    fc.property(fc.array(fc.nat(), { maxLength: 14, size: 'max' }), (choices) => {
      let ticks = bareTicks(route, []);
      for (const choice of choices) {
        const shown = boxes(route.root, ticks);
        const { path, ticked } = shown[choice % shown.length];
        const clicked = withTick(ticks, path, ticked ? undefined : bareTicks(route, path));
        const text = textOf(route, clicked, path.slice(0, -1).join('.'));
        const selection = server.select({ query: queryOf(route, text) });
        expect(selection.ignored).toEqual([]);
        // A relation that is included by another path stays, as a reference.
        const mayStay = ticked && new URLSearchParams(text).get('include')?.split(/[.,]/).includes(path.at(-1));
        if (!mayStay) expect(selection.has(path.join('.')), `${path} in ${text}`).toBe(!ticked);
        ticks = read(route, text).ticks;
      }
    }),
    { seed: Number(process.env.POPCORN_SEED ?? 1), numRuns: Number(process.env.POPCORN_RUNS ?? 100) },
  );
});

test.for([
  ['popcorn', '[id,author[name],comments[text,author]]'],
  ['rest', 'author,-author.address,comments.author,-comments.votes,-title'],
  ['sideload', 'fields=-title&fields:author=name&fields:comments=text&fields:comments.author=name'],
  [
    'jsonapi',
    'include=author,comments.author&fields[post]=author,comments&fields[people]=name&fields[comment]=text,author',
  ],
])('one selection in the %s dialect', ([dialect, text]) => {
  const { ticks } = read(pageRoute(Post), '[author[name],comments[text,author]]');
  expect(textOf(pageRoute(Post, { dialect: DIALECTS[dialect] }), ticks)).toBe(text);
});

test.for(['popcorn', 'rest'])('an endless default set is folded, and unfolds, in the %s dialect', (dialect) => {
  const route = pageRoute(Folder, { dialect });
  const path = ['parent', 'parent', 'parent'];
  const at = (ticks) => path.reduce((level, name) => level.get(name), ticks);
  const { ticks } = read(route, '');
  expect(at(ticks)).toBe(FOLDED);
  const unfolded = read(route, textOf(route, withTick(ticks, path, bareTicks(route, path)))).ticks;
  expect([...at(unfolded).keys()]).toEqual(['name', 'size', 'parent']);
});

test.for(['popcorn', 'rest'])('a name with a dot in it can be ticked, in the %s dialect', (dialect) => {
  const Link = model('Link', { href: field.string({ include: 'default' }), '@odata.id': field.string() });
  const route = pageRoute(model('Page', { next: field.one(() => Link, { include: 'default' }) }), { dialect });
  const path = namesOf(route.root, 'next.@odata.id');
  expect(textOf(route, withTick(bareTicks(route, []), path, bareTicks(route, path)))).toBe('[next[href,@odata.id]]');
});
