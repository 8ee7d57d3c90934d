let mark: string | undefined;

/** Opens a string that stands in for a number. No body can hold it, since it never leaves the process. */
export function markOfNumber(): string {
  mark ??= `number-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;
  return mark;
}

/** Puts each number back in the place of its string, also inside a text into which a `compute` has serialised it. */
export function unmarkNumbers(json: string): string {
  return json.replace(new RegExp(String.raw`(?<!\\)\\*"${markOfNumber()}([^"\\]*)\\*"`, 'g'), '$1');
}

/** A number with more digits than a double holds. Rules can calculate with it, and it is written with all of them. */
export class ExactNumber extends Number {
  readonly #text: string;

  constructor(text: string) {
    super(text);
    this.#text = text;
  }

  override toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return markOfNumber() + this.#text;
  }
}

const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;
/** A few characters of exponent must not become gigabytes of zeros. */
const MOST_ZEROS = 400;

/** `1e-8` as `0.00000001`. Any other text stays as it is. */
export function plainNotation(text: string): string {
  const [, sign, whole = '', fraction = '', exponent] = NUMBER.exec(text) ?? [];
  if (exponent === undefined || Math.abs(Number(exponent)) > MOST_ZEROS) return text;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const [before, after] = [digits.slice(0, Math.max(point, 1)), digits.slice(Math.max(point, 1))];
  return sign + before.replace(/^0+(?=\d)/, '') + (after && `.${after}`);
}

/** Whether a JSON number would be written with another value once it has been a double. */
export function isRounded(text: string): boolean {
  const printed = String(Number(text));
  return printed !== text && significantDigits(printed) !== significantDigits(text);
}

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|[-.]/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}
