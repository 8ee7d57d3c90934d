// Mistakes in paging that well-known products have made.
import { expect, test } from 'vitest';
import { RUNS } from '../dice.ts';
import { BAD_ARGUMENT, idsOf, type OnBlog, orderBy } from './blog.ts';
import { rowsRead } from './rows-read.ts';
import { EVENTS, TIED_EVENTS } from './schema.ts';

const MOOD = "CASE mood WHEN 'sad' THEN 0 WHEN 'ok' THEN 1 WHEN 'glad' THEN 2 END";

export function pagingMistakes({ orm, dialect, blog }: OnBlog): void {
  /** The pages of each size, by cursor, are what one SELECT gives. */
  async function expectOrder(sort: string, limits: readonly number[], more = '') {
    const { listOf, select } = blog();
    const posts = listOf('Post', { sortable: sort.replaceAll('-', '').split(',') });
    const expected = await select(`SELECT id FROM posts WHERE tenant = 1 ${orderBy(sort, { mood: MOOD })}`);
    for (const limit of limits) {
      expect(await posts.ids(`sort=${sort}&limit=${limit}${more}`), `${sort} by ${limit}`).toEqual(expected);
    }
  }
  const events = () => blog().listOf('Event', { sortable: ['turn'], filterable: ['id', 'turn'] });

  test('rows with one value come once each, at any page size', async () => {
    const all = Array.from({ length: TIED_EVENTS }, (_, at) => at + 1);
    for (const limit of RUNS > 100 ? [1, 2, 7, 100, 299, 300] : [47, 299, 300]) {
      for (const sort of ['turn', '-turn']) {
        expect(await events().ids(`filter[id][lte]=${TIED_EVENTS}&sort=${sort}&limit=${limit}`)).toEqual(all);
      }
    }
  });

  test.for(['votes', '-votes'])('a page may end before, inside and after the nulls: %s', (sort) =>
    expectOrder(sort, [1, 3]),
  );

  test.for(['moment', 'big', 'amount', 'ratio'])('a cursor keeps every digit of %s', async (name) => {
    const beyondPrisma = { ratio: dialect !== 'sqlite', amount: dialect !== 'postgres' };
    if (orm.name.startsWith('Prisma') && beyondPrisma[name as 'ratio']) {
      const start = () => blog().listOf('Post', { sortable: [name] });
      expect(start).toThrow(`"${name}" in "sortable" cannot run in the database`);
    } else for (const sort of [name, `-${name}`]) await expectOrder(sort, [2]);
  });

  test.for(['title', '-title', 'mood', '-mood'])('a cursor compares as the order does: %s', (sort) =>
    expectOrder(sort, [2]),
  );

  test('the sorted field need not be selected', async () => {
    const posts = blog().listOf('Post', { sortable: ['moment'] });
    const cursors = async (include: string) =>
      (await posts.pages(`include=${include}&sort=-moment&limit=5`)).map(({ next }) => next);
    expect(await cursors('[title]')).toEqual(await cursors('[id,moment,title]'));
    await expectOrder('-moment', [5], '&include=[id]');
  });

  test.for(['-moment,-id', 'votes,-title', '-votes,moment,-big', 'mood,-votes'])(
    'several fields, in mixed directions: %s',
    (sort) => expectOrder(sort, [3]),
  );

  // Before any update, after which PostgreSQL may leave a new index unused for a while.
  test('with an index, a page by cursor reads few rows, however deep it is', async () => {
    const { change, sentBy } = blog();
    await change('CREATE INDEX events_by_turn ON events (turn, id)');
    await change(`ANALYZE ${dialect === 'mariadb' ? 'TABLE ' : ''}events`);
    // Deep in a long tie, in the middle, and at the end.
    for (const offset of [TIED_EVENTS - 50, EVENTS / 2, EVENTS - 15]) {
      const { next } = await events().page(`sort=turn&limit=5&offset=${offset}`);
      const statements = await sentBy(() => events().page(`sort=turn&limit=5&after=${next}`));
      expect(statements).not.toEqual([]);
      for (const each of statements) expect(await rowsRead(blog(), dialect, each), each.sql).toBeLessThan(60);
    }
  });

  test.for([
    ['been deleted', 1000, 'DELETE FROM events WHERE id = 1002'],
    ['left the filter', 1100, 'UPDATE events SET turn = 1000 WHERE id = 1102'],
  ] as const)('a cursor holds once its row has %s', async ([, start, change]) => {
    const query = `filter[turn][gt]=${start}&sort=turn&limit=2`;
    const first = await events().page(query);
    await blog().change(change);
    const second = await events().page(`${query}&after=${first.next}`);
    expect([first, second].flatMap(idsOf)).toEqual([1, 2, 3, 4].map((each) => start + each));
  });

  test('a cursor that is broken or foreign is a 400, before any statement', async () => {
    const { listOf, sentBy } = blog();
    const posts = listOf('Post', { sortable: ['votes', 'title'] });
    const { next } = await posts.page('sort=votes&limit=2');
    const parts = JSON.parse(Buffer.from(next, 'base64url').toString());
    const altered = [parts.slice(0, -1), [...parts, 1], ...['x', null, {}, [1], true].map((id) => parts.with(-1, id))];
    const queries = [
      ...['-votes', 'title', 'votes,title'].map((sort) => `sort=${sort}&after=${next}`),
      ...['x', next.slice(0, -3), '%00', `${next}&offset=1`].map((text) => `sort=votes&after=${text}`),
      ...altered.map((each) => `sort=votes&after=${Buffer.from(JSON.stringify(each)).toString('base64url')}`),
      `after=${(await events().page('limit=1')).next}`,
    ];
    const refuseAll = async () => {
      for (const query of queries) await expect(posts.page(query), query).rejects.toMatchObject(BAD_ARGUMENT);
    };
    expect(await sentBy(refuseAll)).toEqual([]);
  });

  test('a cursor holds for another page size, and grants no access', async () => {
    const { listOf, select } = blog();
    const { next } = await listOf('Post', {}).page('limit=8');
    for (const tenant of [1, 2]) {
      const expected = await select(`SELECT id FROM posts WHERE tenant = ${tenant} AND id > 9 ORDER BY id LIMIT 5`);
      expect(idsOf(await listOf('Post', {}, tenant).page(`limit=5&after=${next}`))).toEqual(expected);
    }
  });

  test('nothing is counted unless it is asked for', async () => {
    const counts = async (query: string) =>
      (await blog().sentBy(() => events().page(query))).filter(({ sql }) => /count\(/i.test(sql)).length;
    expect([await counts('limit=5'), await counts('offset=50'), await counts('total=true')]).toEqual([0, 0, 1]);
  });
}
