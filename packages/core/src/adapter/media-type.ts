const JSON_TYPES = /^\s*(?:(?:application|text)\/(?:x-)?json|[^\s;,]+\+json)\s*(?:[;,]|$)/i;
// What frameworks fill in when a handler sends a string or bytes and names no type.
const DEFAULT_TYPES = /^\s*(?:text\/plain|text\/html|application\/octet-stream)?\s*(?:;|$)/i;
const CHARSET = /(;\s*charset=)"?([^;"\s]+)"?/i;

export const textOf = (header: unknown) => String(header ?? '');

export const isJsonType = (type: unknown) => JSON_TYPES.test(textOf(type));
export const isDefaultType = (type: unknown) => DEFAULT_TYPES.test(textOf(type));
export const charsetOf = (type: unknown) => CHARSET.exec(textOf(type))?.[2];
export const asUtf8 = (type: unknown) => textOf(type).replace(CHARSET, '$1utf-8');
