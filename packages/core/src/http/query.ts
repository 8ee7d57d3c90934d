import { PopcornError } from '../popcorn-error.js';
import { ARGUMENT, invalidArgument } from '../syntax/parse-arguments.js';

/** The part of a URL, or of a path with its query, after the `?`. */
export function queryOf(url: string): string {
  const hash = url.indexOf('#');
  const start = url.indexOf('?');
  return start < 0 || (hash >= 0 && hash < start) ? '' : url.slice(start + 1, hash < 0 ? url.length : hash);
}

/** Which parameters of a query to read: those whose decoded name starts with one of `initials` and matches `names`. */
export interface Wanted {
  readonly initials: string;
  readonly names: RegExp;
}

/** The wanted parameters, still encoded and joined by `&`. The others are not even decoded. */
export function ownParameters(query: string, { initials, names }: Wanted): string {
  let own = '';
  for (let start = query[0] === '?' ? 1 : 0, end = 0; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    const first = query[start] as string;
    if (first !== '%' && !initials.includes(first)) continue;
    const pair = query.slice(start, end);
    if (names.test(decodeAscii(split(pair)[0]))) own = own ? `${own}&${pair}` : pair;
  }
  return own;
}

/** This cannot fail: a broken escape in someone else's parameter is not this library's business. */
export function decodeAscii(raw: string): string {
  return raw.includes('%') ? raw.replace(/%[0-7][\da-f]/gi, decodeURIComponent) : raw;
}

/** Decodes what `ownParameters` found, into names and values. */
export function decodeParameters(own: string): [name: string, value: string][] {
  if (!own) return [];
  return own.split('&').map((pair) => {
    const [name, value] = split(pair);
    return [decode(name, name), decode(value, name)];
  });
}

function split(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  return equals < 0 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

function decode(raw: string, parameter: string): string {
  const text = raw.replaceAll('+', ' ');
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    if (ARGUMENT.test(decodeAscii(parameter).replace(/\[|$/, ':')))
      throw invalidArgument(decodeAscii(parameter), 'Its percent-encoding is broken.');
    const position = Math.max(text.search(/%(?![\da-f]{2})/i), text.indexOf('%'));
    const error = new PopcornError(
      'invalid_include',
      `Invalid include at position ${position}: the percent-encoding is broken. Encode it as UTF-8, and "%" as "%25".`,
      position,
    );
    throw Object.assign(error, { source: { parameter: decodeAscii(parameter) } });
  }
}

/** A header cannot carry every name as it is, so it may be percent-encoded too. */
export function decodeHeader(header: string): string {
  try {
    return decodeURIComponent(header);
  } catch {
    return header;
  }
}
