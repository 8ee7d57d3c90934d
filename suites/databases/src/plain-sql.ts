import type { Database } from './driver.ts';
import { type Filter, fail, type Wanted, type WantedRelation } from './requests.ts';
import { ROWS, type Row } from './rows.ts';
import { literal, type Relation, sqlName, TABLES, type TableName, typeOf } from './schema.ts';

const OPERATORS = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=', in: 'IN' };

/**
 * The right answers, from one naive statement for each parent. SQL says which rows and in what order. Their values are
 * those that were inserted, so that no driver's decoding is trusted.
 */
export function plainSql({ dialect, query }: Database) {
  const answers = new Map<string, Row[]>();

  function byCodePoint(table: TableName, property: string): string {
    const name = `t.${sqlName(property)}`;
    if (typeOf(table, property) !== 'text') return name;
    return dialect === 'postgres' ? `${name} COLLATE "C"` : `BINARY ${name}`;
  }

  function condition(table: TableName, { property, operator, values }: Filter): string {
    if (operator === 'null') return `t.${sqlName(property)} IS ${values[0] ? '' : 'NOT '}NULL`;
    const literals = values.map((value) => literal(dialect, typeOf(table, property), value));
    return `${byCodePoint(table, property)} ${OPERATORS[operator]} (${literals})`;
  }

  function order(table: TableName, term: string): string {
    const [property, direction] = term.startsWith('-') ? [term.slice(1), 'DESC'] : [term, 'ASC'];
    return `t.${sqlName(property)} IS NULL ${direction}, ${byCodePoint(table, property)} ${direction}`;
  }

  async function related(table: TableName, parent: Row, wanted: WantedRelation, guarded: boolean): Promise<Row[]> {
    const { target, on, through } = relationOf(table, wanted.name);
    const conditions = Object.entries(on).map(
      ([own, other]) =>
        `${through ? 'j' : 't'}.${sqlName(other)} = ${literal(dialect, typeOf(table, own), parent[own])}`,
    );
    if (guarded) conditions.push('NOT t.hidden', ...(through ? ['NOT j.hidden'] : []));
    conditions.push(...(wanted.filter ?? []).map((each) => condition(target, each)));
    const { key } = TABLES[target];
    const sql = `SELECT CONCAT_WS('/', ${key.map((each) => `t.${sqlName(each)}`)}) AS id
      FROM ${target} t ${through ? joinOf(table, through) : ''} WHERE ${conditions.join(' AND ')}
      ORDER BY ${[...(wanted.sort ?? []), ...key].map((term) => order(target, term))}
      LIMIT ${wanted.limit ?? 1000} OFFSET ${wanted.offset ?? 0}`;
    const rowWith = ({ id }: Row) => ROWS[target].find((row) => key.map((each) => row[each]).join('/') === id) as Row;
    if (!answers.has(sql)) answers.set(sql, (await query(sql)).map(rowWith));
    return answers.get(sql) as Row[];
  }

  async function answer(wanted: Wanted, rows: readonly Row[], guarded: boolean): Promise<Row[]> {
    const objects: Row[] = [];
    for (const row of rows) {
      const object = Object.fromEntries(wanted.columns.map((name) => [name, row[name]]));
      for (const relation of wanted.relations ?? []) {
        const { name, filter = [] } = relation;
        if (relation.count)
          object[`${name}Count`] = (await related(wanted.table, row, { name, filter }, guarded)).length;
        if (!relation.rows) continue;
        const list = await answer(relation.rows, await related(wanted.table, row, relation, guarded), guarded);
        object[name] = relationOf(wanted.table, name).kind === 'one' ? (list[0] ?? null) : list;
      }
      objects.push(object);
    }
    return objects;
  }

  return answer;
}

function relationOf(table: TableName, name: string): Relation {
  return TABLES[table].relations[name] ?? fail(name);
}

function joinOf(table: TableName, through: string): string {
  const [toLinks = '', toTarget = ''] = through.split('.');
  const { target: links } = relationOf(table, toLinks);
  const pairs = Object.entries(relationOf(links, toTarget).on);
  return `JOIN ${links} j ON ${pairs.map(([own, other]) => `j.${sqlName(own)} = t.${sqlName(other)}`).join(' AND ')}`;
}
