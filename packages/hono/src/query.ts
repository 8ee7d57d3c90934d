import type { DialectOf } from './dialect.js';

/** Lets the RPC client send the query parameters that a route with these options reads. */
export type Query<Options> = {
  in: {
    query?: SelectionQuery<DialectOf<Options>, Options> &
      Mask<Options> &
      RelationQuery &
      ListQuery<Options> &
      FormatQuery<Options>;
  };
};

type Texts<Name extends string> = { [Each in Name]?: string };

type ParameterOf<Options, Usual> = Options extends { readonly parameter: infer Own extends string } ? Own : Usual;

type SelectionQuery<Dialect, Options> = Dialect extends 'sideload'
  ? Texts<ParameterOf<Options, 'fields'> | `${ParameterOf<Options, 'fields'>}:${string}`>
  : Texts<ParameterOf<Options, 'include'> | (Dialect extends 'jsonapi' ? `fields[${string}]` : never)>;

type Mask<Options> = Options extends { readonly mask: infer Name extends string } ? Texts<Name> : unknown;

/** A name that ends in `[]` is sent once for each value. */
type Filters<Name extends string> = { [Each in `${Name}[${string}]`]?: string | string[] };

type RelationQuery = Texts<`${'limit' | 'offset' | 'sort' | 'search' | 'after'}:${string}`> &
  Filters<`filter:${string}`>;

type ListQuery<Options> = Options extends { readonly list: infer List extends object }
  ? List extends { readonly read: object }
    ? { [name: string]: string | string[] | undefined }
    : Texts<'sort' | 'search' | PageNames<DialectOf<Options>>> & Filters<'filter'> & { total?: 'true' | 'false' }
  : unknown;

type FormatQuery<Options> = Options extends { readonly list: { readonly formats: object } } ? Texts<'format'> : unknown;

type PageNames<Dialect> = Dialect extends 'jsonapi'
  ? `page[${'size' | 'offset' | 'after'}]`
  : 'limit' | 'offset' | 'after';
