import type { Database } from './database.js';
import type { Bind, SqlStatement } from './mapping.js';

/** Stands for a value in the text of a statement, by its index. No name or keyword holds a NUL. */
export const MARK = /\0(\d+)\0/g;

/** The values of one statement. Its pieces can be written in any order, and used any number of times. */
export class Parameters {
  readonly #values: unknown[] = [];
  readonly bind: Bind = (value) => `\0${this.#values.push(value) - 1}\0`;

  finish(text: string, database: Database): SqlStatement {
    const pieces = (database.withFewerValues?.(text, this.#values, this.bind) ?? text).split('\0');
    const parts: string[] = [];
    const values: unknown[] = [];
    pieces.forEach((piece, at) => {
      if (at % 2 === 0) parts.push(piece);
      else values.push(this.#values[Number(piece)]);
    });
    return { parts, values };
  }
}
