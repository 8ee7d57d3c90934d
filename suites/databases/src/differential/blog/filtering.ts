// Mistakes in filtering that well-known products have made.
import { endpoint, queryMany } from '@popcorn/core';
import { expect, test } from 'vitest';
import type { Untyped } from '../../driver.ts';
import type { Table } from '../schema/schema.ts';
import { BAD_ARGUMENT, idsOf, type OnBlog } from './blog.ts';
import { POSTS } from './schema.ts';

const LIST = {
  filterable: ['id', 'title', 'votes', 'mood', 'author.name', 'comments.body', 'comments.stars', 'tags.id'],
  searchable: ['title', 'comments.body'],
  sortable: ['commentCount'],
};

const hasComment = (condition: string, tenant = 1) =>
  `EXISTS (SELECT 1 FROM comments c WHERE c.post_id = p.id AND c.tenant = ${tenant} AND ${condition})`;
const hasTag = (id: number, tenant = 1) =>
  `EXISTS (SELECT 1 FROM links l JOIN tags t ON t.id = l.tag_id
    WHERE l.post_id = p.id AND l.tenant = ${tenant} AND t.tenant = ${tenant} AND t.id = ${id})`;

export function filteringMistakes({ blog }: OnBlog): void {
  const posts = (tenant = 1) => blog().listOf('Post', LIST, tenant);
  const postsWhere = (condition: string, tenant = 1) =>
    blog().select(`SELECT id FROM posts p WHERE tenant = ${tenant} AND (${condition}) ORDER BY id`);
  const titles = async (query: string, rows?: unknown) => [
    ...new Set((await posts().page(`include=[title]&${query}`, rows)).items.map(({ title }: Untyped) => title)),
  ];

  test.for([
    ['filter[title][contains]=100%25', ['100%']],
    ['filter[title][contains]=%25', ['100%']],
    ['filter[title][contains]=____', ['____']],
    ['filter[title][startsWith]=a_', ['a_z']],
    ['filter[title][contains]=%5C', ['a\\b']],
    ['filter[title][startsWith]=a%5C', ['a\\b']],
    ['filter[title][contains]=!', []],
    ['filter[title]=a_', []],
    ['search=_', ['a_z', '____']],
    ['search=CM+a', ['acme', 'ACME']],
  ] as const)('no character is a wildcard, in the database or in an array: %s', async ([query, expected]) => {
    const { schema, session } = blog();
    expect(await titles(query)).toEqual(expected);
    expect(await titles(query, await session.find(schema.tables[1] as Table, POSTS))).toEqual(expected);
  });

  test.for([1, 2])('the total is that of all pages, for tenant %i', async (tenant) => {
    for (const [query, condition] of [
      ['', '1 = 1'],
      ['filter[comments.stars][gte]=1', hasComment('stars >= 1', tenant)],
      ['filter[$not][tags.id]=2', `NOT ${hasTag(2, tenant)}`],
      ['search=agreed', hasComment("body LIKE 'agreed%'", tenant)],
      ['filter[author.name]=Cy', `author_id = 3 AND tenant = 2`],
    ] as const) {
      const expected = await postsWhere(condition, tenant);
      const pages = await posts(tenant).pages(`${query}&limit=8&total=true`);
      expect(pages.flatMap(idsOf), query).toEqual(expected);
      for (const { total } of pages) expect(total, query).toBe(expected.length);
    }
  });

  test('a filter through a list repeats no row, and shortens no page', async () => {
    const expected = await postsWhere(hasComment('stars >= 1'));
    const { items, next } = await posts().page(`filter[comments.stars][gte]=1&limit=${expected.length + 1}`);
    expect([idsOf({ items }), next]).toEqual([expected, null]);
    const sorted = await posts().pages('filter[comments.stars][gte]=1&sort=-commentCount&limit=3');
    expect(sorted.flatMap(idsOf).sort((a, b) => a - b)).toEqual(expected);
    for (const page of sorted.slice(0, -1)) expect(page.items).toHaveLength(3);
  });

  test("a sort by a list's field is refused at start-up", () => {
    expect(() => blog().listOf('Post', { sortable: ['comments.stars'] })).toThrow(
      '"sortable" names "comments.stars", which goes through a list',
    );
  });

  test('a filter at the root trims no list', async () => {
    const include = 'include=[id,tags[id],tagCount]';
    const expected = await postsWhere(hasTag(6));
    const whole = (await posts().page(include)).items.filter(({ id }: Untyped) => expected.includes(id));
    expect(whole[0].tags.length).toBeGreaterThan(1);
    expect((await posts().page(`${include}&filter[tags.id]=6`)).items).toEqual(whole);
  });

  test.for([
    ['filter[$not][tags.id]=6', `NOT ${hasTag(6)}`],
    ['filter[$and][0][tags.id]=6&filter[$and][1][tags.id]=1', `${hasTag(6)} AND ${hasTag(1)}`],
    ['filter[comments.stars]=4&filter[comments.body]=first', hasComment("stars = 4 AND body = 'first'")],
    ['filter[$not][votes]=1', 'votes <> 1 OR votes IS NULL'],
    ['filter[votes][ne]=1', 'votes <> 1'],
    ['filter[$not][author.name]=ann', 'author_id IS NULL OR author_id NOT IN (1, 4)'],
  ] as const)('"not" and "and" mean what they say: %s', async ([query, condition]) => {
    const expected = await postsWhere(condition);
    expect(expected).not.toEqual([]);
    expect(await posts().ids(query)).toEqual(expected);
  });

  test.for(['secret', 'tenant', 'author.secret', 'author.salary', 'comments.tenant'])(
    'the hidden %s cannot be offered, and is answered as a name that does not exist',
    async (name) => {
      for (const option of ['sortable', 'filterable', 'searchable']) {
        expect(() => blog().listOf('Post', { [option]: [name] })).toThrow(`"${option}" names "${name}"`);
      }
      for (const query of ['filter[NAME]=1', 'filter[$or][0][NAME][gt]=1', 'sort=NAME']) {
        const refusalOf = async (each: string) => {
          const { status, message } = await posts()
            .page(query.replace('NAME', each))
            .catch((error) => error);
          return [status, message.replaceAll(each, 'NAME')];
        };
        expect(await refusalOf(name)).toEqual([400, (await refusalOf('nonesuch'))[1]]);
      }
    },
  );

  test('"not" keeps a row whose to-one has a null, in the filtered field or in its where', async () => {
    const { schema, session, select } = blog();
    const [, table, comments] = schema.tables as [Table, Table, Table];
    for (const [where, condition] of [
      [undefined, 'votes = 1'],
      [() => session.whereEqual(table, 'authorId', 2), 'votes = 1 AND author_id = 2'],
      [() => session.whereEqual(table, 'votes', 1), 'votes = 1'],
    ] as const) {
      const { Comment }: Untyped = session.derive({
        Comment: { source: session.source(comments), pick: ['id', 'post'] },
        Post: { source: session.source(table), pick: ['id', 'votes'], ...(where && { where }) },
      });
      const route: Untyped = endpoint(Comment, {
        envelope: false,
        list: { limit: 99, filterable: ['post.votes', 'post.id'] },
      });
      const filter = where && condition === 'votes = 1' ? '[post.id][gt]=0' : '[post.votes]=1';
      const page = await route.renderValue(
        route.select({ query: `include=[id]&filter[$not]${filter}` }),
        queryMany(Comment),
      );
      const others = `post_id NOT IN (SELECT id FROM posts WHERE ${condition})`;
      expect(idsOf(page), filter).toEqual(await select(`SELECT id FROM comments WHERE ${others} ORDER BY id`));
    }
  });

  test('a row that a where excludes meets no filter', async () => {
    expect(await blog().select('SELECT id FROM posts WHERE tenant = 1 AND author_id = 3')).not.toEqual([]);
    for (const query of ['filter[author.name]=Cy', 'filter[tags.id]=7', 'filter[comments.stars]=0', 'filter[id]=7']) {
      expect(await posts().page(`${query}&total=true`), query).toEqual({ items: [], next: null, total: 0 });
    }
  });

  test.for([
    ...['filter[votes][in]=', 'filter[votes][in][]=', 'filter[mood][in]=', 'filter[votes]=', 'filter[votes]=x'],
    ...['filter[votes]=1.5', 'filter[id]=99999999999999999999', 'filter[mood]=SAD', 'filter[title]=%00'],
    ...['filter[amount]=1', 'filter[votes][like]=1', 'filter[votes][contains]=1', 'filter[$xor][0][votes]=1'],
    ...['filter[title][in]=Avon, North', 'filter[$or][0]=1', 'filter=1', 'filter[author]=1'],
  ])('a filter that is not understood is a 400, before any statement: %s', async (query) => {
    const refuse = () => expect(posts().page(query)).rejects.toMatchObject(BAD_ARGUMENT);
    expect(await blog().sentBy(refuse)).toEqual([]);
  });

  test('an empty "in" matches no row, and a comma splits only a plain list', async () => {
    expect(await titles('filter[title][in]=')).toEqual([]);
    expect(await titles('filter[title]=Avon, North')).toEqual(['Avon, North']);
    expect(await titles('filter[title][in][]=Avon, North')).toEqual(['Avon, North']);
    expect(await titles('filter[title][in]=Avon,North')).toEqual(['Avon', 'North']);
    const fromJson = blog().listOf('Post', { ...LIST, read: (query) => JSON.parse(`${query.get('json')}`) });
    for (const filter of [{ id: [] }, { id: { in: [] } }, { $or: [] }, { $not: { id: { notIn: [] } } }]) {
      const found = await fromJson.ids(`json=${JSON.stringify({ filter })}`).catch(({ status }) => status);
      expect([[], 400], JSON.stringify(filter)).toContainEqual(found);
    }
  });
}
