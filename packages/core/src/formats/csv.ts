import { checkOptions } from '../check-options.js';
import type { Row } from '../load/rows.js';
import type { Place } from '../select/place.js';
import { attachment } from './attachment.js';
import { cellOf, textCell } from './csv-cells.js';
import { columnsOf } from './csv-columns.js';
import { defineFormat } from './define-format.js';
import type { Encoder, ListFormat } from './types.js';

/**
 * The options of `csv()`.
 *
 * @example
 * const options: CsvOptions = { filename: 'orders.csv' };
 */
export interface CsvOptions {
  /** The name that a browser saves it under. Default: the model's name, with `.csv`. */
  readonly filename?: string;
}

const RULES = {
  filename: ["a name such as 'orders.csv'", (value: unknown) => typeof value === 'string' && value.trim() !== ''],
} as const;

/** Without it, Excel reads the file in the system's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/**
 * Lets clients export a list as CSV, by `format=csv` or `Accept: text/csv`.
 *
 * @example
 * app.get('/posts', popcorn(Post, { list: { formats: [csv()] } }), (req, res) => res.json(queryMany(Post)));
 */
export function csv(options: CsvOptions = {}): ListFormat {
  checkOptions('csv()', options, RULES);
  const { filename } = options;
  return defineFormat({
    name: 'csv',
    mediaType: 'text/csv',
    headers: ({ name }) => ({
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': attachment(filename ?? `${name}.csv`),
    }),
    encoderFor,
  });
}

function encoderFor(root: Place): Encoder {
  const columns = columnsOf(root);
  const header = columns.map(({ path }) => textCell(path.join('.'))).join();
  function line(row: Row): string {
    let text = '';
    let separator = '';
    for (const column of columns) {
      text += separator + cellOf(row, column);
      separator = ',';
    }
    return recordOf(text);
  }
  return { opening: BYTE_ORDER_MARK + recordOf(header), line };
}

/** Readers skip an empty line, which a null in the only column would be. */
const recordOf = (text: string) => `${text || '""'}\r\n`;
