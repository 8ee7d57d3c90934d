import type { Dialect } from '../dialect/names.js';
import type { ListOptions } from '../list/route-list.js';
import type { Model } from '../model/types.js';
import type { ModelQuery } from '../query/query.js';
import type { ListFaults } from './checked-list.js';
import type { NoOptions, OnceKnown } from './exact.js';
import type { After } from './facts.js';
import type { IncludeFacts } from './include-facts.js';
import type { Members } from './members.js';
import type { Mistake } from './mistake.js';
import type { DialectOf, OptionOf, ScopeOf } from './model-traits.js';
import type { OverDefaults } from './overlay.js';
import type { Place } from './place.js';

/** The options of a route that bear on the type of its rows. */
export interface ProjectedOptions {
  readonly dialect?: Dialect | undefined;
  readonly defaults?: string | undefined;
  readonly relations?: readonly string[] | undefined;
}

/**
 * The type of one row of a model, as an include selects it. If the include is not a literal, every field that it
 * could leave out is optional. It may also be a selection object, as `@popcorn/client` takes it.
 *
 * @example
 * type Line = Projected<typeof Order, '[id,items[sku]]'>; // { id: number; items: { sku: string }[] }
 * type Lean = Projected<typeof Order, 'customer', { dialect: 'rest' }>;
 */
export type Projected<
  M extends Model | undefined,
  Include extends string | object | undefined = '',
  Options extends ProjectedOptions | object = NoOptions,
> =
  // While an argument is a type parameter, this stays as it is, under a name that declaration files can use.
  [
    M,
    Include,
    Rules<Options>,
    Inner<Include>,
    Outcome<M, Include, DialectOf<Options>, OptionOf<Options, 'defaults'>, ScopeOf<Options>>,
  ] extends [M, Include, Rules<Options>, unknown, { row: infer Row }]
    ? Row
    : never;

/** To the compiler, `{ items: Given }` is no generic type, but its facts are. */
type Inner<Include> = Include extends object ? IncludeFacts<Include, false> : never;

/** Makes one type of the ways to write the same options. */
type Rules<Options> = Options extends unknown
  ? [DialectOf<Options>, OptionOf<Options, 'defaults'>, ScopeOf<Options>]
  : never;

/** The compiler infers between two of these from their arguments, without opening them. */
interface Outcome<in out M, in out Include, in out Dialect, in out Defaults, in out Scope> {
  row: OnceKnown<
    [M, Include, Dialect, Defaults, Scope],
    M extends Model ? Root<M, unknown extends Include ? string : Include, Dialect, Defaults, Scope> : unknown
  >;
}

type Root<M extends Model, Include, Dialect, Defaults, Scope> = Dialect extends unknown
  ? Include extends unknown
    ? Parsed<M, IncludeFacts<Include, Dialect extends 'sideload' ? true : false>, Dialect, Defaults, Scope>
    : never
  : never;

type Parsed<M extends Model, Facts, Dialect, Defaults, Scope> = [After<Facts, '!error '>] extends [never]
  ? Rooted<Members<M>, Facts, Dialect, Defaults, Scope>
  : Mistake<After<Facts, '!error '>>;

type Rooted<M, Facts, Dialect, Defaults, Scope> = M extends Model
  ? Place<M, OverDefaults<M, Dialect, Defaults, Facts>, Dialect, Scope, never>
  : never;

/** `Row` in the place of each row of `Rows`: one row, a list or a Map of them at any depth, or nothing. */
export type InPlaceOf<Rows, Row> = unknown extends Rows ? Row | Row[] | null : Replaced<Rows, Row>;

type Replaced<Rows, Row> = unknown extends Rows
  ? Row
  : Rows extends null | undefined
    ? null
    : Rows extends PromiseLike<unknown>
      ? Mistake<'The rows are a promise. Await it first'>
      : Rows extends AnyQuery<infer Kind>
        ? Kind extends 'one'
          ? Row
          : Paged<Row, ListOptions>
        : Rows extends ReadonlyMap<unknown, infer Held>
          ? { [key: string]: Replaced<Exclude<Held, undefined>, Row> }
          : Rows extends Iterable<infer Held> & object
            ? Replaced<[Held] extends [never] ? unknown : Held, Row>[]
            : Row;

type AnyQuery<Kind extends 'one' | 'many'> = ModelQuery<{ readonly tag: 'popcorn.model' }, Kind>;

/** `InPlaceOf` where there is a `list`, which makes a page of a query or a list. */
export type PageOf<M, Rows, Row, List> = [ListFaults<M, List>] extends [never]
  ? unknown extends Rows
    ? Paged<Row, List> | Row | null
    : Rows extends ReadonlyMap<unknown, unknown>
      ? Replaced<Rows, Row>
      : Rows extends AnyQuery<'many'> | Iterable<unknown>
        ? Paged<Row, List>
        : Replaced<Rows, Row>
  : Mistake<ListFaults<M, List>>;

type Paged<Row, List, Paging = OptionOf<List, 'paging'>> = Paging extends 'headers'
  ? Row[]
  : { items: Row[]; next: string | null; total?: number };
