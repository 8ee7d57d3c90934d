import { meets } from './judges/expected.ts';
import { compare } from './schema/families.ts';
import { type Column, columnOf, familyOf, type Row, type Table } from './schema/schema.ts';
import type { Store } from './store.ts';

function order(column: Column, a: string, b: string): number {
  const parse = (text: string) => familyOf(column).parse?.(text) ?? Buffer.from(text);
  return compare(parse(a), parse(b));
}

function sortedBy({ rows }: Table, column: Column): Row[] {
  const { name } = column;
  return rows.filter((row) => row[name] !== null).sort((a, b) => order(column, `${a[name]}`, `${b[name]}`));
}

/** For a database that compares values just as the manual does, and whose keys have one column. */
export function memoryStore(changeHidden: Store['changeHidden']): Store {
  const rows = (table: Table) => sortedBy(table, columnOf(table, `${table.key}`));
  return {
    rows,
    joined({ link, target }, row) {
      if (link.by !== 'key') throw new Error(`No one key reads a relation by ${link.by}.`);
      const [key, column] = [row[`${link.from}`] ?? null, columnOf(target, `${link.to}`)];
      const isEqual = (held: string | null = null) => key !== null && held !== null && order(column, key, held) === 0;
      return rows(target).filter((each) => isEqual(each[column.name]));
    },
    async ranks(table, column) {
      const sorted = sortedBy(table, column);
      const texts = sorted.map((row) => `${row[column.name]}`);
      return new Map(
        sorted.map((row, at) => [row, texts.findIndex((text) => order(column, text, `${texts[at]}`) === 0)]),
      );
    },
    meeting: async (table, filter) => table.rows.filter((row) => meets(row[filter.column.name] ?? null, filter)),
    changeHidden,
  };
}
