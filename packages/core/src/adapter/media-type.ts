const JSON_TYPES = /^\s*(?:(?:application|text)\/(?:x-)?json|[^\s;,]+\+json)\s*(?:;|$)/i;
// What frameworks fill in when a handler sends a string or bytes and names no type.
const DEFAULT_TYPES = /^\s*(?:text\/plain|text\/html|application\/octet-stream)?\s*(?:;|$)/i;
const CHARSET = /(;\s*charset=)"?([^;"\s]+)"?/i;
const ESSENCE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+(?=\s*(?:;|$))/;
/** One item of a header's list. A comma inside quotes does not end it. */
const ITEM = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g;

export const textOf = (header: unknown) => String(header ?? '');

/** A header that is set twice arrives as a list. */
function typesIn(header: unknown): string[] {
  const text = textOf(header);
  return text.includes(',') ? (text.match(ITEM) ?? []) : [text];
}

/**
 * The type that a client takes from a `Content-Type`, as the Fetch standard has it: the last valid one, with the charset
 * of the same type just before it if it has none. Empty if there is no valid one.
 */
export function mediaTypeOf(header: unknown): string {
  let [found, foundEssence, charset] = ['', '', ''];
  for (const item of typesIn(header)) {
    const type = item.trim();
    const essence = ESSENCE.exec(type)?.[0].toLowerCase();
    if (!essence || essence === '*/*') continue;
    const own = CHARSET.exec(type)?.[0] ?? '';
    if (essence !== foundEssence) charset = own;
    [found, foundEssence] = [own ? type : type + charset, essence];
  }
  return found;
}

export const isJsonType = (header: unknown) => JSON_TYPES.test(mediaTypeOf(header));
/** Whether any of the types is JSON. Clients that do not follow the standard take another than the last. */
export const listsJsonType = (header: unknown) => typesIn(header).some((type) => JSON_TYPES.test(type));
export const isDefaultType = (header: unknown) => DEFAULT_TYPES.test(mediaTypeOf(header));
export const charsetOf = (header: unknown) => CHARSET.exec(mediaTypeOf(header))?.[2];
export const asUtf8 = (header: unknown) => mediaTypeOf(header).replace(CHARSET, '$1utf-8');
