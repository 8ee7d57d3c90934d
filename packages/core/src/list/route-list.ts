// The `list` option: a route whose root is filtered, sorted and paged.
import { aFunction, checkOptions, oneOf } from '../check-options.js';
import type { FormatRules, ListFormat } from '../formats/types.js';
import { LIST_RULES } from '../model/check-field.js';
import { originOf } from '../model/origin.js';
import type { ListSettings, Model } from '../model/types.js';
import { type Offer, offerOf } from './offer.js';

/**
 * What a client may ask of a route's own list. Without `limit` and `maxLimit`, they are 20 and 100.
 *
 * @example
 * const list: ListOptions = { limit: 20, sort: '-createdAt', sortable: ['title'], filterable: ['author.name'] };
 */
export interface ListOptions extends ListSettings {
  /** With `'headers'` the payload is the plain array, and `Link` and `X-Total-Count` say the rest. */
  readonly paging?: 'body' | 'headers';
  /** Reads a client's own spelling of the parameters. Its result is checked as a URL is, and whatever it throws is a 400. */
  readonly read?: (parameters: URLSearchParams) => ListRequest;
  /** Lets clients export the whole list, such as `[csv(), ndjson()]` from `@popcorn/core/formats`. */
  readonly formats?: readonly ListFormat[];
}

/**
 * What `read` makes of a request. What is `null` or `undefined` is not asked for.
 *
 * @example
 * const read = (query: URLSearchParams): ListRequest => ({ search: query.get('q'), limit: query.get('per_page') });
 */
export interface ListRequest {
  /** Such as `{ status: 'open', votes: { gte: 2 }, id: [1, 2], $or: [{ … }, { … }] }`. */
  readonly filter?: object | null | undefined;
  /** Such as `'-votes,title'`. */
  readonly sort?: string | null | undefined;
  readonly search?: string | null | undefined;
  readonly limit?: number | string | null | undefined;
  readonly offset?: number | string | null | undefined;
  readonly after?: string | null | undefined;
  readonly total?: boolean | string | null | undefined;
}

export interface RouteList extends Pick<ListOptions, 'paging' | 'read'> {
  readonly offer: Offer;
  readonly formats: readonly FormatRules[] | undefined;
}

const RULES = {
  ...LIST_RULES,
  paging: oneOf('body', 'headers'),
  read: aFunction,
  formats: [
    'a list such as [csv()]',
    (value: unknown) => Array.isArray(value) && value.every((each) => each?.selector),
  ],
} as const;

export function routeListOf(model: Model | undefined, given: ListOptions): RouteList {
  if (!model) throw new TypeError('Popcorn: "list" needs a model, which says what can be filtered and sorted.');
  const label = `${model.name} route's list`;
  checkOptions(label, given, RULES);
  const { paging, read, limit, maxLimit } = given;
  if (Number(limit) > Number(maxLimit)) throw new TypeError(`${label}: "limit" is above "maxLimit".`);
  const offer = offerOf(label, model, (limit ?? maxLimit) ? given : { ...given, limit: 20, maxLimit: 100 }, true);
  originOf(model)?.root?.checkOffer(offer);
  return { offer, paging, read, formats: given.formats as FormatRules[] | undefined };
}
