import type { Dialect, ListOptions, Model, Projected } from '@popcorn/core';
import type { InferredArguments, Unselected } from '../arguments.js';
import type { BaseOptions, Checked, Include, Mistake, NoValues, OnlySelected, SelectMistake } from '../route.js';
import type { ListArguments, Spelt } from './list-arguments.js';

/**
 * One page of a list, whatever the route's dialect and `paging`. It has a `total` if that was asked for.
 *
 * @example
 * const page: Page<{ id: number }, true> = await posts.get('[id]', { total: true });
 */
export type Page<Row, Total extends boolean = false> = [Total] extends [true]
  ? { items: Row[]; next: string | null; total: number }
  : true extends Total
    ? { items: Row[]; next: string | null; total?: number }
    : { items: Row[]; next: string | null };

/**
 * The URL of a route that has a `list`. Each method takes a selection, and then options.
 *
 * @example
 * const posts: ListRoute<typeof Post, { list: typeof list }> = api.list('/posts');
 */
export interface ListRoute<
  M extends Model,
  Options extends object = { list: ListOptions },
  D extends Dialect = 'popcorn',
> extends Methods<M, Omit<Options, 'dialect'> & { dialect: D }> {}

interface Methods<M extends Model, Options extends object> {
  /** One page. */
  readonly get: Method<M, Options, 'get'>;
  /** Each page in turn, fetched when the loop asks for it. */
  readonly pages: Spelt<ListOf<Options>, Method<M, Options, 'pages'>>;
  /** Each row of each page in turn. */
  readonly rows: Spelt<ListOf<Options>, Method<M, Options, 'rows', 'total'>>;
  /** Each row of the whole list, from one NDJSON response. It throws if the response is cut off. */
  readonly stream: 'formats' extends keyof ListOf<Options>
    ? Method<M, Options, 'stream', 'total'>
    : Mistake<'This list has no formats'>;
  /** The options for TanStack Query's `useInfiniteQuery` and its kin. */
  readonly infiniteQuery: Spelt<ListOf<Options>, Method<M, Options, 'infiniteQuery', 'signal'>>;
  /** The URL that `get` would go to, for a link or a cache key. */
  readonly url: Method<M, Options, 'url'>;
}

interface Results<Row, Total extends boolean> {
  get: Promise<Page<Row, Total>>;
  pages: AsyncGenerator<Page<Row, Total>, void>;
  rows: AsyncGenerator<Row, void>;
  stream: AsyncGenerator<Row, void>;
  infiniteQuery: {
    queryKey: [url: string, kind: 'pages'];
    queryFn: (context: { pageParam: string | null; signal: AbortSignal }) => Promise<Page<Row, Total>>;
    initialPageParam: string | null;
    getNextPageParam: (page: Page<Row, Total>) => string | null;
  };
  url: string;
}

/** `Without` names the options that mean nothing to the method. */
interface Method<
  M extends Model,
  Options extends object,
  Name extends keyof Results<unknown, boolean>,
  Without extends string = never,
> {
  <
    const Given extends Include<M>,
    Total extends boolean = false,
    Paths extends string = never,
    Params extends object = NoValues,
    Query extends object = NoValues,
  >(
    select: Checked<Given, SelectMistake<M, Given, Options>>,
    options?: CallOptions<M, ListOf<Options>, Total, Params, Query> & {
      /** The arguments of the lists inside each row, as a plain route takes them. */
      readonly relations?:
        | (InferredArguments<M, Paths, "That of the route's own rows goes beside relations."> &
            OnlySelected<Unselected<M, Projected<M, Given, Options>, Paths>>)
        | undefined;
    } & { readonly [Option in Without]?: Mistake<`${Name}() takes no ${Option}`> },
  ): Results<Projected<M, Given, Options>, Total>[Name];
  (): Results<Projected<M, undefined, Options>, false>[Name];
}

interface CallOptions<M, List, Total, Params, Query> extends BaseOptions<Params, Query>, ListArguments<M, List> {
  /** Asks for the number of rows over all pages. */
  readonly total?: (Total & Spelt<List, unknown>) | undefined;
}

type ListOf<Options> = Options extends { readonly list: infer List } ? List : ListOptions;
