import type { Dialect } from '@popcorn/core';

/** The dialects that a route with these options may have. A value that is typed `Dialect` may be any. */
export type DialectOf<Options> = Options extends { readonly dialect: infer Given }
  ? Named<Given> | (Dialect extends Given ? 'jsonapi' : never)
  : 'popcorn';

type Named<Given> = Given extends undefined ? 'popcorn' : '~jsonApi' extends keyof Given ? 'jsonapi' : Given;
