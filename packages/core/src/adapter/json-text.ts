/** More digits than a JavaScript number is sure to hold. */
const LONG_NUMBER = /(?:^|[:,[\s])-?\d[\d.]{15}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

let mark: string | undefined;
/** Opens a string that stands in for a number. No body can hold it, since it never leaves the process. */
function markOfNumber(): string {
  mark ??= `number-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;
  return mark;
}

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

/** Parses JSON as rows. A long integer becomes a BigInt. `undefined` for what is not JSON. */
export function parseRows(json: string): { value: unknown } | undefined {
  const value = tryParse(json);
  if (value === undefined || !LONG_NUMBER.test(json)) return value === undefined ? undefined : { value };
  const marked = markNumbers(json, (number) => /^-?\d+$/.test(number) && !Number.isSafeInteger(Number(number)));
  if (marked === json) return { value };
  const opening = markOfNumber();
  const revive = (_key: string, item: unknown) =>
    typeof item === 'string' && item.startsWith(opening) ? BigInt(item.slice(opening.length)) : item;
  return { value: JSON.parse(marked, revive) };
}

/** The call that Express's `res.jsonp` puts round JSON. */
const PADDED = /^(\/\*\*\/[^(]*\()(.*)(\);)$/s;
const INDENT = /^\s*[[{]\r?\n([ \t]+)/;
const HTML = /[<>&]/g;
const ESCAPED_HTML = /\\u00(?:3c|3e|26)/i;

export type Restyle = (body: Uint8Array) => Uint8Array<ArrayBuffer>;

/**
 * Parses JSON of which a part is to be sent on. `restyle` writes that part as the application wrote the whole: with its
 * JSONP padding, its indentation, its escapes for a page and, unless `isRead`, the digits of its long numbers.
 */
export function parseStyled(text: string, isRead: boolean): { value: unknown; restyle?: Restyle } | undefined {
  const [, open = '', json = text, close = ''] = PADDED.exec(text) ?? [];
  let value = isRead ? parseRows(json)?.value : tryParse(json);
  if (value === undefined) return undefined;
  const isLong = (number: string) => number.length > 15 && String(Number(number)) !== number;
  const marked = !isRead && LONG_NUMBER.test(json) ? markNumbers(json, isLong) : json;
  const hasMarks = marked !== json;
  if (hasMarks) value = JSON.parse(marked);
  const indent = INDENT.exec(json)?.[1];
  const escapes = ESCAPED_HTML.test(json);
  if (!open && !indent && !escapes && !hasMarks) return { value };

  function restyle(body: Uint8Array) {
    let styled = new TextDecoder().decode(body);
    if (indent) styled = JSON.stringify(JSON.parse(styled), undefined, indent);
    if (escapes) styled = styled.replace(HTML, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
    if (hasMarks) styled = styled.replace(new RegExp(`"${markOfNumber()}([^"]*)"`, 'g'), '$1');
    return new TextEncoder().encode(open + styled + close);
  }
  return { value, restyle };
}
