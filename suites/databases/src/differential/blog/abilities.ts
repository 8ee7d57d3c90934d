// Holds the manual's table of what each ORM can do at the root.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BAD_ARGUMENT, type OnBlog, orderBy } from './blog.ts';

const MANUAL = readFileSync(join(import.meta.dirname, '../../../../../docs/reference/orm-abilities.md'), 'utf8');
const [HEAD = [], , ...ROWS] = (MANUAL.match(/^\|.*/gm) ?? []).map((line) => line.split(/\s*\|\s*/).slice(1, -1));

const ofComments = (value: string, more = '') =>
  `(SELECT ${value} FROM comments c WHERE c.post_id = p.id AND c.tenant = 1 ${more})`;

/** The blog's fields in SQL. */
const VALUES: Record<string, string> = {
  mood: "CASE mood WHEN 'sad' THEN 0 WHEN 'ok' THEN 1 WHEN 'glad' THEN 2 END",
  'author.name': '(SELECT name FROM authors a WHERE a.id = p.author_id AND a.tenant = 1)',
  commentCount: ofComments('COUNT(*)'),
  praiseCount: ofComments('COUNT(*)', 'AND stars = 4'),
  stars: ofComments('COALESCE(SUM(stars), 0)'),
  fewestStars: ofComments('MIN(stars)'),
  mostStars: ofComments('MAX(stars)'),
  meanStars: ofComments('AVG(stars)'),
};

/** For each row of the table: sorts, or a filtered field with its test in a URL and in SQL. */
const EXAMPLES: Record<string, readonly (string | readonly [field: string, test: string, sql: string])[]> = {
  'Sort or filter by text, a whole number or a date': ['-title', 'big,-moment', ['votes', '[gt]=0', 'votes > 0']],
  'Sort or filter by a decimal': ['-amount', ['amount', '[gt]=9', 'amount > 9']],
  'Sort or filter by a 32-bit float': ['-ratio', ['ratio', '[lt]=0', 'ratio < 0']],
  'Filter by an enum': [['mood', '[gt]=sad', "mood <> 'sad'"]],
  "Filter by a related row's field": [['comments.stars', '=4', `${VALUES.praiseCount} > 0`]],
  'Filter by a count or another aggregate': [
    ['commentCount', '[gte]=6', `${VALUES.commentCount} >= 6`],
    ['stars', '=0', `${VALUES.stars} = 0`],
  ],
  "Sort first by an enum or a to-one's field": ['-mood,votes', 'author.name,-votes'],
  'Sort by a count alone': ['-commentCount', 'praiseCount'],
  'Sort by a count and another field': ['commentCount,-votes', 'votes,-commentCount'],
  'Sort later by an enum, or by a to-one whose model has a `where`': ['votes,-mood', 'votes,author.name'],
  'Sort by a sum, minimum, maximum or average': ['-stars', 'fewestStars', '-mostStars', 'meanStars'],
  'Sort or filter by a computed field': ['shout', ['shout', '=ab!', "title = 'ab'"]],
};

export function abilityTests({ orm, dialect, blog }: OnBlog): void {
  test('each row of the table of abilities has examples', () => {
    expect(ROWS.map(([ability]) => ability)).toEqual(Object.keys(EXAMPLES));
  });

  const column = HEAD.findIndex((name) => name !== '' && orm.name.startsWith(name));
  test.for(ROWS.map((row) => [`${row[0]}`, `${row[column]}`] as const))('%s: %s', async ([ability, cell]) => {
    const { listOf, select } = blog();
    expect(['Yes', 'No', '400', 'In PostgreSQL']).toContain(cell);
    // SQLite has no such column.
    const isMoot = ability.includes('32-bit') && dialect === 'sqlite';
    const isAble = isMoot || cell === 'Yes' || (cell === 'In PostgreSQL' && dialect === 'postgres');
    for (const example of EXAMPLES[ability] ?? []) {
      const isSort = typeof example === 'string';
      const names = isSort ? example.replaceAll('-', '').split(',') : [example[0]];
      const start = () => listOf('Post', { [isSort ? 'sortable' : 'filterable']: names });
      const query = isSort ? `sort=${example}` : `filter[${example[0]}]${example[1]}`;
      const sql = isSort ? orderBy(example, VALUES) : `AND ${example[2]} ORDER BY id`;
      if (isAble) {
        const expected = await select(`SELECT id FROM posts p WHERE tenant = 1 ${sql}`);
        expect(expected, query).not.toEqual([]);
        expect(await start().ids(`${query}&limit=6`), query).toEqual(expected);
      } else if (cell === '400') await expect(start().page(query), query).rejects.toMatchObject(BAD_ARGUMENT);
      else expect(start, query).toThrow(new RegExp(`"${names[0]}" in "\\w+" cannot run in the database`));
    }
  });
}
