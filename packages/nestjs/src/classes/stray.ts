import type { Class } from './marks.js';
import type { Row } from './origins.js';
import { type Rulebook, type Rules, typeOf } from './rules.js';

/**
 * What a route's class says of objects that have no decorators of their own. Any of them may be a row gone astray: in a
 * wrapper that `at` does not name, repeated beside the list that it does, or copied into a property of another row.
 */
export class Stray {
  #inInstance: Stray | undefined;

  static of(book: Rulebook, declared: Class, result?: unknown, path?: readonly string[]): Stray {
    const rows = path && new Set(rowsAt(result, path));
    return new Stray(book, book.open.of(declared), rows, undefined, false);
  }

  private constructor(
    private readonly book: Rulebook,
    readonly rules: Rules,
    private readonly rows: ReadonlySet<unknown> | undefined,
    private readonly related: Class | undefined,
    /** An instance holds the object, which may then as well be a JSON column. */
    readonly isInInstance: boolean,
  ) {}

  /** The class to read an object as: the route's if it is one of the rows, or that of the relation that holds it. */
  classOf(value: object): Class | undefined {
    return this.rows?.has(value) ? this.rules.type : this.related;
  }

  /** Whether to drop a key from an object that is read as this class. Nobody can ask `@AllowIf()` about a mere guess. */
  hides(key: string, type: Class | undefined): boolean {
    const rule = type === this.rules.type ? undefined : this.rules.properties.get(key);
    return rule !== undefined && (rule.hidden || rule.marks?.allow !== undefined);
  }

  /** The same for what an object holds under a key. */
  at(key: string, owner: Row): Stray {
    if (this.isInInstance) return this;
    const rule = this.rules.properties.get(key);
    const named = rule && !rule.marks?.map ? (rule.marks?.target?.() ?? typeOf(rule, owner, {})) : undefined;
    const related = named && this.book.of(named).decorated ? named : undefined;
    return related === this.related ? this : new Stray(this.book, this.rules, this.rows, related, this.isInInstance);
  }

  /** The same for the undecorated properties of an instance. */
  get inInstance(): Stray {
    this.#inInstance ??= new Stray(this.book, this.rules, undefined, undefined, true);
    return this.#inInstance;
  }
}

export function rowsAt(result: unknown, path: readonly string[] = []): unknown[] {
  return [path.reduce((held, key) => Object(held)[key], result)].flat();
}
