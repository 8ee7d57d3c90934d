import type { Row } from '../load/rows.js';
import type { Column } from './csv-columns.js';

/** What a spreadsheet may run: these signs, also in full width or after spaces that it trims, and a leading control. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Besides those of RFC 4180, the separators that a spreadsheet may have been set to. */
const NEEDS_QUOTES = /[",\r\n;\t]/;

/** One column of a JSON-ready row. */
export function cellOf(row: Row, { path, holds }: Column): string {
  let value: unknown = row;
  for (const name of path) {
    const holder = value as Row;
    if (!Object.hasOwn(holder, name)) return standsForRow(holder) ? quoted(JSON.stringify(holder)) : '';
    value = holder[name];
    if (value === null) return '';
  }
  if (typeof value === 'number') return `${value}`;
  if (typeof value !== 'string' || holds === 'json') return quoted(JSON.stringify(value));
  return holds === 'number' && NUMBER.test(value) ? value : textCell(value);
}

/** An object inside itself, or a list in a loose to-one. It has none of the fields, and empty cells would pass for null. */
const standsForRow = (holder: Row) => holder.$ref === 'circular' || Array.isArray(holder);

/** Empty text is quoted, which tells it from null. */
export function textCell(text: string): string {
  if (text === '') return '""';
  return quoted(FORMULA.test(text) ? `'${text}` : text);
}

const quoted = (text: string) => (NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
