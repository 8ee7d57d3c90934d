import { ExactNumber, isRounded, markOfNumber, unmarkNumbers } from './exact-number.js';

/** More digits, or a greater exponent, than a JavaScript number is sure to hold. */
const LONG_NUMBER = /(?:^|[:,[\s])-?\d(?:[\d.]{15}|[\d.]*[eE][+-]?\d{3})/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The parser's own error is dropped, because it quotes the text. */
function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Valid JSON, with a marked string in the place of each number that `isLong`. */
function markNumbers(json: string, isLong: (number: string) => boolean): string {
  return json.replace(STRING_OR_NUMBER, (token) =>
    token[0] !== '"' && isLong(token) ? `"${markOfNumber()}${token}"` : token,
  );
}

export type Restyle = (body: Uint8Array) => Uint8Array<ArrayBuffer>;

const isLongInteger = (number: string) => /^-?\d+$/.test(number) && !Number.isSafeInteger(Number(number));
const unmark: Restyle = (body) => new TextEncoder().encode(unmarkNumbers(new TextDecoder().decode(body)));

/**
 * Parses JSON as rows. A long integer becomes a BigInt. Any other number that a double would round becomes an
 * `ExactNumber`, and what is written from it has to go through `restyle`. `undefined` for what is not JSON.
 */
export function parseRows(json: string): { value: unknown; restyle?: Restyle } | undefined {
  const value = tryParse(json);
  if (value === undefined || !LONG_NUMBER.test(json)) return value === undefined ? undefined : { value };
  const marked = markNumbers(json, (number) => isLongInteger(number) || isRounded(number));
  if (marked === json) return { value };
  const opening = markOfNumber();
  let hasExact = false;
  const revived: unknown = JSON.parse(marked, (_key, item: unknown) => {
    if (typeof item !== 'string' || !item.startsWith(opening)) return item;
    const number = item.slice(opening.length);
    if (isLongInteger(number)) return BigInt(number);
    hasExact = true;
    return new ExactNumber(number);
  });
  return { value: revived, restyle: hasExact ? unmark : undefined };
}

/** The call that Express's `res.jsonp` puts round JSON. */
const PADDED = /^(\/\*\*\/[^(]*\()(.*)(\);)$/s;
const INDENT = /^\s*[[{]\r?\n([ \t]+)/;
const HTML = /[<>&]/g;
const ESCAPED_HTML = /\\u00(?:3c|3e|26)/i;

/**
 * Parses JSON of which a part is to be sent on. `restyle` writes that part as the application wrote the whole: with its
 * JSONP padding, its indentation, its escapes for a page and the digits of its long numbers. If `isRead`, the value is as `parseRows` gives it.
 */
export function parseStyled(text: string, isRead: boolean): { value: unknown; restyle?: Restyle } | undefined {
  const [, open = '', json = text, close = ''] = PADDED.exec(text) ?? [];
  const rows = isRead ? parseRows(json) : undefined;
  let value = isRead ? rows?.value : tryParse(json);
  if (value === undefined) return undefined;
  const isLong = (number: string) => (number.length > 15 ? String(Number(number)) !== number : isRounded(number));
  const marked = !isRead && LONG_NUMBER.test(json) ? markNumbers(json, isLong) : json;
  const hasMarks = marked !== json || rows?.restyle !== undefined;
  if (marked !== json) value = JSON.parse(marked);
  const indent = INDENT.exec(json)?.[1];
  const escapes = ESCAPED_HTML.test(json);
  if (!open && !indent && !escapes && !hasMarks) return { value };

  function restyle(body: Uint8Array) {
    let styled = new TextDecoder().decode(body);
    if (indent) styled = JSON.stringify(JSON.parse(styled), undefined, indent);
    if (escapes) styled = styled.replace(HTML, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
    if (hasMarks) styled = unmarkNumbers(styled);
    return new TextEncoder().encode(open + styled + close);
  }
  return { value, restyle };
}
