// Asks a question of the root, of an array and of a relation, and fails unless each gives the right rows.
import { endpoint, field, queryMany, queryOne } from '@popcorn/core';
import { ndjson, renderExport } from '@popcorn/core/formats';
import { expect } from 'vitest';
import type { Untyped } from '../../driver.ts';
import { difference, Stored } from '../judges/difference.ts';
import { deriveModels } from '../models.ts';
import type { Orm } from '../orms/orm.ts';
import type { Dialect } from '../schema/column-types.ts';
import { FAMILIES } from '../schema/families.ts';
import { familyOf, type Relation, type Row, type Table } from '../schema/schema.ts';
import { foundRows, reachedRows } from '../store.ts';
import type { Trial } from '../trial.ts';
import { rightRows, summedUp } from './judge.ts';
import { type Aggregate, criteriaOf, offerFor, parametersFor, type Question } from './question.ts';
import { mayBe400, mayRefuseAtStart, mustBe400 } from './refusals.ts';

export interface Setting {
  readonly orm: Orm;
  readonly dialect: Dialect;
  readonly trial: Trial;
  readonly options: { readonly prepare?: boolean; readonly collation?: 'database' };
}

const CALLER = { tenant: 1, keeper: 1 };
const MOST_PAGES = 30;

const seqsOf = (rows: readonly Untyped[]) => rows.map(({ seq }) => Number(seq));

const fieldOf = ({ kind, of }: Aggregate, list: string) =>
  kind === 'count' ? field.count(list) : field[kind](`${list}.${of.name}`);

/** The schema's models, with what the question names, and with more for one table. */
function modelsFor({ trial, options }: Setting, question: Question, more?: [Table, Untyped]): Untyped {
  const isUsual = !more && !question.hasOwnId && criteriaOf(question).every(({ aggregate }) => !aggregate);
  if (isUsual && Boolean(options.prepare) === trial.prepares) return trial.models;
  return deriveModels(trial.schema, trial.session, options, (table) => {
    const own = criteriaOf(question).flatMap((each) => (each.table === table ? (each.aggregate ?? []) : []));
    const { fields, add } = more?.[0] === table ? more[1] : ({} as Untyped);
    return {
      ...(table === question.table && question.hasOwnId && { id: 'seq' }),
      fields,
      add: { ...Object.fromEntries(own.map((each) => [each.name, fieldOf(each, each.over.name)])), ...add },
    };
  });
}

async function get(route: Untyped, query: string, found: unknown): Promise<Untyped> {
  return JSON.parse(new TextDecoder().decode(await route.render(route.select({ query }), found, CALLER)));
}

const visibleRows = ({ store }: Trial, table: Table) =>
  foundRows(store, table).filter((row) => !table.hasWhere || row.tenant === '1');

/** The root's route for a question, unless the ORM may refuse it and does. */
export function rootFor(setting: Setting, question: Question) {
  const model = modelsFor(setting, question)[question.table.name];
  try {
    const route = endpoint(model, { envelope: false, list: { ...offerFor(question), formats: [ndjson()] } });
    const whole = `include=[seq]&${parametersFor(question)}`;
    const query = `${whole}&limit=${question.limit}`;
    return {
      model,
      route,
      page: (more: string, found: unknown = queryMany(model)) => get(route, `${query}&${more}`, found),
      async exported(): Promise<Untyped[]> {
        const selection = route.select({ query: `${whole}&format=ndjson` });
        const { body } = await renderExport(route, selection, queryMany(model), CALLER);
        const lines = (await new Response(body).text()).split('\n');
        return lines.flatMap((line) => (line ? JSON.parse(line) : []));
      },
    };
  } catch (error) {
    if (mayRefuseAtStart(setting.orm, setting.dialect, question, `${error}`)) return undefined;
    throw error;
  }
}

/** Says whether it was answered. */
export async function askRoot(setting: Setting, question: Question, asArray: boolean): Promise<boolean> {
  const { orm, dialect, trial } = setting;
  const { table, limit } = question;
  const root = rootFor(setting, question);
  if (!root) return false;
  const { page } = root;
  const first = await page('total=true').catch((error) => {
    if (error.status !== 400 || !(mustBe400(question) || mayBe400(orm, question))) throw error;
  });
  if (!first) return false;
  expect(mustBe400(question), 'a column cannot hold a value, and it is no 400').toBe(false);

  const visible = visibleRows(trial, table);
  async function expectPages(expected: readonly Row[], start: Untyped, found?: unknown) {
    const who = found ? 'an array' : 'the root';
    const pages = [start];
    while (pages.at(-1).next && pages.length < MOST_PAGES) pages.push(await page(`after=${pages.at(-1).next}`, found));
    expect(seqsOf(pages.flatMap(({ items }) => items)), `${who}, by cursor`).toEqual(seqsOf(expected));
    expect([start.total, pages.length], who).toEqual([expected.length, Math.ceil(expected.length / limit) || 1]);
    if (expected.length < 2) return;
    const offset = expected.length >> 1;
    const { items } = await page(`offset=${offset}`, found);
    expect(seqsOf(items), `${who}, by offset`).toEqual(seqsOf(expected.slice(offset, offset + limit)));
  }
  const comparing = orm.name.startsWith('Prisma') && dialect === 'mariadb' ? 'parts' : 'database';
  const right = await rightRows(trial.store, question, visible, CALLER, comparing);
  await expectPages(right, first);
  expect(seqsOf(await root.exported()), 'the export').toEqual(seqsOf(right));
  if (asArray) {
    const rows = visible.map(trial.asFound);
    const expected = await rightRows(trial.store, question, visible, CALLER, 'manual');
    await expectPages(expected, await page('total=true', rows), rows);
  }
  return true;
}

/** Each row is found by the text of its id, unless it is hidden. */
export async function askForEach(setting: Setting, question: Question): Promise<void> {
  const { table, hasOwnId } = question;
  const model = modelsFor(setting, question)[table.name];
  const route = endpoint(model, { envelope: false });
  const visible = visibleRows(setting.trial, table);
  const find = (id: unknown) =>
    get(route, 'include=[seq]', queryOne(model, { id })).catch((error) => error.status ?? error);
  for (const row of table.rows.slice(0, 6)) {
    const id = row[hasOwnId ? 'seq' : `${table.key}`];
    expect(await find(id), `${table.name} ${id}`).toEqual(visible.includes(row) ? { seq: Number(row.seq) } : 404);
  }
  for (const id of ['', 'no such', '\0', '1e999', '9'.repeat(99), '0000-00-00']) expect(await find(id), id).toBe(404);
}

export interface View {
  readonly parent: Table;
  readonly from: Relation;
  /** It keeps to the caller's `keeper`. */
  readonly hasWhere: boolean;
  readonly aggregates: readonly Aggregate[];
}

/** Asks a view of a relation, for all parents at once, and then walks the pages of the longest list. */
export async function askRelation(setting: Setting, question: Question, view: View): Promise<void> {
  const { store, session, asFound } = setting.trial;
  const { parent, from, hasWhere, aggregates } = view;
  const { limit } = question;
  const own = { from: from.name, ...(hasWhere && { where: () => session.whereEqual(from.target, 'keeper', 1) }) };
  const fields = { page: { ...own, ...offerFor(question), limit }, top: { ...own, sort: '-rank,seq', first: true } };
  const add = {
    next: field.cursor('page'),
    ...Object.fromEntries(aggregates.map((each) => [each.name, fieldOf(each, 'page')])),
  };
  const route = endpoint(modelsFor(setting, question, [parent, { fields, add }])[parent.name], { envelope: false });
  const query = `include=[page[seq],top[seq],${Object.keys(add)}]&${parametersFor(question, ':page')}`;
  const parents = foundRows(store, parent);
  const answers = await get(route, query, parents.map(asFound));

  const lists: Row[][] = [];
  for (const row of parents) {
    const all = reachedRows(store, from, row, CALLER).filter(({ keeper }) => !hasWhere || keeper === '1');
    const kept = await rightRows(store, question, all, CALLER, setting.options.collation ?? 'manual');
    const [top] = all.toSorted((a, b) => Number(b.rank ?? 9) - Number(a.rank ?? 9) || Number(a.seq) - Number(b.seq));
    const { next, ...answer } = answers[lists.push(kept) - 1];
    const stored = (each: Aggregate) =>
      new Stored(/count|avg/.test(each.kind) ? FAMILIES.number : familyOf(each.of), summedUp(each, kept));
    const expected = {
      page: seqsOf(kept.slice(0, limit)).map((seq) => ({ seq })),
      top: top ? { seq: Number(top.seq) } : null,
      ...Object.fromEntries(aggregates.map((each) => [each.name, stored(each)])),
    };
    const fault = difference(answer, expected);
    expect(fault, `${fault} for ${parent.name} ${row.seq}, ${query}`).toBeUndefined();
    expect(next !== null, 'it has a cursor').toBe(kept.length > limit);
  }
  const longest = lists.reduce((best, list) => (list.length > best.length ? list : best));
  const at = lists.indexOf(longest);
  const pages = [answers[at]];
  while (pages.at(-1).next && pages.length < MOST_PAGES) {
    const few = [parents[at], ...parents.slice(0, pages.length % 2)] as Row[];
    pages.push((await get(route, `${query}&after:page=${pages.at(-1).next}`, few.map(asFound)))[0]);
  }
  // A join table may lead to one row twice, and no cursor can lie between the two.
  const once = (rows: readonly Untyped[]) => [...new Set(seqsOf(rows))];
  const seen = from.link.by === 'through' ? once : seqsOf;
  expect(seen(pages.flatMap(({ page }) => page)), 'the relation, by cursor').toEqual(seen(longest));
}
