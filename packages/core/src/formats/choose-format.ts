import { isWrite } from '../adapter/after-write.js';
import { decodeAscii, ownParameters, queryOf } from '../http/query.js';
import type { SelectRequest } from '../http/selector.js';
import { quote } from '../popcorn-error.js';
import { invalidArgument } from '../syntax/parse-arguments.js';
import type { ListFormat } from './types.js';

export const PARAMETER = 'format';

const WANTED = { initials: 'f', names: /^format$/ };

/** The format that a request asks for, or `undefined` for JSON. `jsonType` is the dialect's own media type. */
export function chooseFormat<Format extends ListFormat>(
  formats: readonly Format[],
  request: SelectRequest,
  jsonType: string | undefined,
): Format | undefined {
  const { url = '', query = queryOf(url), headers, method } = request;
  // A write has happened whether or not an export of its result would end, and its `format` may be that of an upload.
  if (isWrite(method) || typeof query !== 'string') return undefined;
  const pairs = ownParameters(query, WANTED).split('&');
  const [name, other] = new Set(pairs.flatMap((pair) => decodeAscii(pair.replace(/^[^=]*=?/, '')) || []));
  if (other !== undefined) throw invalidArgument(PARAMETER, 'It is given twice. Give it once.');
  if (name === undefined) return preferred(formats, String(headers?.('accept') ?? ''), jsonType);

  const named = formats.find((each) => each.name === name);
  if (named || name === 'json') return named;
  const offered = ['json', ...formats.map((each) => each.name)].join(', ');
  throw invalidArgument(PARAMETER, `${quote(name)} is not on offer. Give one of ${offered}.`);
}

/** A whole list is sent only to a client that names its type, and does not rank JSON before it. No wildcard brings one. */
function preferred<Format extends ListFormat>(
  formats: readonly Format[],
  accept: string,
  jsonType: string | undefined,
) {
  const ranges = rangesIn(accept);
  const isJson = (type: string) => type === 'application/json' || type === jsonType;
  const formatOf = (type: string) => formats.find(({ mediaType }) => withoutX(mediaType) === withoutX(type));
  const [best] = ranges.filter(({ type }) => isJson(type) || formatOf(type)).sort((a, b) => b.weight - a.weight);
  if (!best || best.weight === 0) return undefined;

  // A wildcard speaks for JSON only where nothing more exact does.
  const rangeOf = (type: string) => ranges.find((each) => each.type === type);
  const wildcard = ranges.some(({ type }) => isJson(type)) ? undefined : (rangeOf('application/*') ?? rangeOf('*/*'));
  return wildcard && wildcard.weight > best.weight ? undefined : formatOf(best.type);
}

const withoutX = (type: string) => type.replace('/x-', '/');

/** Accept : Type (`;` Parameter)* (`,` …)* */
function rangesIn(accept: string): { type: string; weight: number }[] {
  // Quoted text may hold commas and semicolons.
  const plain = accept.toLowerCase().replace(/"(?:[^"\\]|\\.?)*"?/gs, '');
  return plain.split(',').map((range) => {
    const [type = '', ...parameters] = range.split(';').map((part) => part.trim());
    const weight = Number(parameters.find((each) => each.startsWith('q='))?.slice(2) ?? 1);
    return { type, weight: weight > 0 ? Math.min(weight, 1) : 0 };
  });
}
