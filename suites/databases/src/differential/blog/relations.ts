// Views and aggregates: what they cost, and that they show nothing hidden.
import { expect, test } from 'vitest';
import type { Untyped } from '../../driver.ts';
import type { OnBlog } from './blog.ts';

const AGGREGATES = 'commentCount,stars,fewestStars,mostStars,meanStars';
const EVERYTHING = `include=[id,author[name],tags[label],praise[id],latest[id],replies[id],repliesNext,praiseCount,tagCount,${AGGREGATES}]`;

export function relationTests({ orm, blog }: OnBlog): void {
  const statementsFor = async (query: string) =>
    (await blog().sentBy(() => blog().listOf('Post', {}).page(query))).length;

  test("a many-to-many relation is in its join table's order", async () => {
    const { items } = await blog().listOf('Post', {}).page('include=[id,tags[id]]');
    for (const { id, tags } of items) {
      const expected = await blog().select(`SELECT t.id FROM links l JOIN tags t ON t.id = l.tag_id
        WHERE l.post_id = ${id} AND l.tenant = 1 AND t.tenant = 1 ORDER BY l.place`);
      expect(tags.map((tag: Untyped) => tag.id)).toEqual(expected);
    }
  });

  test("statements grow neither with the page's size nor with the number of parents", async () => {
    // Prisma has no limit for each parent, so there the lists that are cut are the exception.
    const include = orm.name.startsWith('Prisma')
      ? EVERYTHING.replace('latest[id],replies[id],repliesNext,', '')
      : EVERYTHING;
    expect(await statementsFor(`${include}&limit=21&total=true`)).toBe(
      await statementsFor(`${include}&limit=3&total=true`),
    );
    expect(await statementsFor(`${EVERYTHING}&limit=21`)).toBeLessThanOrEqual(
      await statementsFor(`${EVERYTHING}&limit=5`),
    );
  });

  test('the aggregates of one relation share a statement', async () => {
    expect(await statementsFor(`include=[id,${AGGREGATES}]`)).toBe(2);
  });

  test('no page, order, total, aggregate, view or cursor changes with hidden data', async () => {
    const posts = blog().listOf('Post', {
      sortable: ['author.name', 'commentCount', 'praiseCount', 'tagCount', 'votes'],
      filterable: ['author.name', 'comments.stars', 'tags.label'],
      searchable: ['title', 'comments.body', 'author.name'],
    });
    const queries = [
      ...['author.name', '-author.name', '-commentCount', 'praiseCount', '-tagCount'].map((sort) => `sort=${sort}`),
      ...[
        'filter[$not][author.name][lt]=D',
        'filter[comments.stars]=4',
        'filter[$not][tags.label][contains]=7',
        'search=cy',
      ],
      `${EVERYTHING}&search:replies=agreed`,
    ];
    const answers = async () => {
      const all = [];
      for (const query of queries) all.push(await posts.pages(`${query}&limit=6&total=true`));
      return all;
    };
    const before = await answers();
    for (const statements of [
      [
        'UPDATE authors SET secret = 0 - id, salary = 0 - id',
        'UPDATE posts SET secret = 0 - id',
        "UPDATE authors SET name = 'zz' WHERE tenant = 2",
        "UPDATE comments SET stars = 4, body = 'agreed cy', post_id = 2 WHERE tenant = 2",
        'UPDATE links SET place = 0 - place, tag_id = 1 WHERE tenant = 2',
      ],
      ['authors', 'posts', 'comments', 'tags', 'links'].map((table) => `DELETE FROM ${table} WHERE tenant = 2`),
    ]) {
      for (const statement of statements) await blog().change(statement);
      expect(await answers()).toEqual(before);
    }
  });
}
