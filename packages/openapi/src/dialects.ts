import type { Components } from './components.js';
import { popcornError, problem } from './error-schemas.js';
import { JSON_API, jsonApiDocument, jsonApiErrors, jsonApiPage } from './json-api-schemas.js';
import { objectOf } from './keywords.js';
import { nested, nestedPage, sideloaded, sideloadedPage } from './payload-schemas.js';
import type { Route } from './route.js';
import type { BodyOptions, Content, Schema } from './types.js';
import type { Writing } from './variant.js';

/** What the bodies of one dialect look like. No other code in this package asks which dialect a route has. */
export interface DialectSchemas {
  /** Ends the names of the components that it writes in its own way. */
  readonly suffix: string;
  readonly mediaType: string;
  /** All that goes inside the envelope. */
  payload(writing: Writing, body: BodyOptions): Schema;
  /** The same for a page of the route's list. */
  page(writing: Writing): Schema;
  envelope(payload: Schema): Schema;
  error(components: Components): Content;
  /** The same with `envelope: false`. */
  bareError(components: Components): Content;
  /** A request header that its responses depend on, besides that of the selection. */
  readonly vary?: string;
  /** The statuses besides 400 with which it refuses a request, and why. */
  readonly refusals?: Readonly<Record<number, string>>;
}

const plain = {
  suffix: '',
  mediaType: 'application/json',
  payload: nested,
  page: nestedPage,
  error: problem,
  bareError: problem,
};
const SUCCESS = { type: 'boolean', enum: [true] };

export const DIALECTS: Readonly<Record<Route['dialect'], DialectSchemas>> = {
  popcorn: {
    ...plain,
    envelope: (Data) => objectOf(Object.entries({ Success: SUCCESS, Data }), ['Success', 'Data'], false),
    error: popcornError,
  },
  rest: { ...plain, envelope: (data) => objectOf([['data', data]], ['data'], false) },
  sideload: {
    ...plain,
    suffix: 'Sideloaded',
    payload: sideloaded,
    page: sideloadedPage,
    envelope: (payload) => payload,
  },
  jsonapi: {
    suffix: 'Resource',
    mediaType: JSON_API,
    payload: jsonApiDocument,
    page: jsonApiPage,
    envelope: (document) => document,
    error: jsonApiErrors,
    bareError: jsonApiErrors,
    vary: 'Accept',
    refusals: {
      406: '`Accept` names the media type only with parameters that are not supported.',
      415: '`Content-Type` has the media type with parameters that are not supported.',
    },
  },
};
