/** How much of a body is looked at. */
const WINDOW = 256;

const SCALAR = String.raw`(?:-?\d[\d.]*(?:[eE][+-]?\d*)?|true|false|null)\s*`;
/** Lists and their scalars, up to an object, a string, a list's end or the end of what is known. */
const OPENING = new RegExp(
  String.raw`^(?=[[{]|$)(?:\[\s*|${SCALAR},\s*)*(?:\{\s*(?:["}]|$)|"|(?:${SCALAR})?(?:\]\s*)*(?:,|$)|(?:-|[tfn][a-z]*)$)`,
);

/**
 * Whether the start of a body could be that of a JSON object or list, in any charset. White space alone could.
 *
 * @example
 * opensLikeJson('[info] started'); // false
 */
export function opensLikeJson(start: string | Uint8Array): boolean {
  const text = typeof start === 'string' ? start : asciiOf(start);
  return OPENING.test(text.trimStart().slice(0, WINDOW));
}

/** Drops a byte order mark, or the part of it that has come, and the zeros with which UTF-16 and UTF-32 pad ASCII. */
function asciiOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, WINDOW))
    .replace(/(?<!\0)\0{1,3}(?!\0)/g, '')
    .replace(/^(?:\xEF(?:\xBB\xBF?)?|\xFF\xFE?|\xFE\xFF?)/, '');
}
