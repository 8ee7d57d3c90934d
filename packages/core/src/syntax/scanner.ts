import { type Limits, limitExceeded } from '../limits.js';
import { PopcornError, quote } from '../popcorn-error.js';
import { addField, addOmission, type Draft } from './include-tree.js';

interface LimitsLeft extends Limits {
  readonly used?: readonly [length: number, names: number];
}

/** Reads names from the texts of one request, and holds them all to its limits together. */
export class Scanner {
  text = '';
  position = 0;
  /** Where the last word began. */
  start = 0;
  #length: number;
  #names: number;
  readonly #limits: Limits;
  readonly #subject: string;

  /** `subject` is what errors call the text. */
  constructor(limits: LimitsLeft, subject = 'include') {
    this.#subject = subject;
    this.#limits = limits;
    [this.#length, this.#names] = limits.used ?? [-1, 0];
  }

  /** For a scanner that goes on to another part of the same request. */
  get limitsLeft(): LimitsLeft {
    return { ...this.#limits, used: [this.#length, this.#names] };
  }

  open(text: string): void {
    // Several texts count as if joined by commas, so that empty ones are not free.
    this.#length += text.length + 1;
    if (this.#length > this.#limits.length) throw limitExceeded(this.#limits, 'length');
    this.text = text;
    this.position = 0;
  }

  /** The next character after white space, or '' at the end. */
  peek(): string {
    while (isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.text.charAt(this.position);
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** Word : everything up to the next `[`, `]`, `,` (and `.` in a path), without the white space around it */
  word(inPath: boolean): string {
    this.peek();
    const { text } = this;
    this.start = this.position;
    let end = this.position;
    for (; this.position < text.length; this.position++) {
      const code = text.charCodeAt(this.position);
      if (code === 44 || code === 91 || code === 93 || (inPath && code === 46)) break;
      if (code === 33 && this.position > this.start) {
        this.fail('"!" is inside a name', 'Put a comma before "!all" or "!default"', this.position);
      }
      if (!isSpace(code)) end = this.position + 1;
    }
    return text.slice(this.start, end);
  }

  /**
   * Item : `!all` | `*` | `!default` | `-`? Name
   *
   * Records the word just read at `level`. Returns the field's own level, if the item selects one.
   */
  item(level: Draft, word: string, depth: number, negated: boolean): Draft | undefined {
    this.count(depth);
    if (word === '') this.fail('a name is missing', negated ? 'Write a name after "-"' : 'Write a field name here');
    if (word[0] === '-') this.fail('"-" is repeated', 'Write it once');
    if (word[0] === '!' || word === '*') {
      if (word !== '*' && word !== '!all' && word !== '!default') {
        this.fail(`${quote(word)} is not a wildcard`, 'Use "!all" or "!default", or "-" to leave a field out');
      }
      if (negated) this.fail('a wildcard cannot be negated', 'List the fields that you want instead');
      level[word === '!default' ? 'default' : 'all'] = true;
      return undefined;
    }
    if (negated) return void addOmission(level, word);
    const child = addField(level, word);
    child.selected = true;
    return child;
  }

  count(depth: number): void {
    if (depth > this.#limits.depth) throw limitExceeded(this.#limits, 'depth');
    if (++this.#names > this.#limits.names) throw limitExceeded(this.#limits, 'names');
  }

  fail(problem: string, fix: string, position = this.start): never {
    throw new PopcornError(
      'invalid_include',
      `Invalid ${this.#subject} at position ${position}: ${problem}. ${fix}.`,
      position,
    );
  }
}

function isSpace(code: number): boolean {
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code > 159 && /\s/.test(String.fromCharCode(code));
}
