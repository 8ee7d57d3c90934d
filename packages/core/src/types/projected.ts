import type { Model } from '../model/types.js';
import type { Dialect } from '../select/place.js';
import type { Mistake, NoOptions, OnceKnown } from './exact.js';
import type { After } from './facts.js';
import type { IncludeFacts } from './include-facts.js';
import type { DialectOf, Option, ScopeOf } from './model-traits.js';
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
> = OnceKnown<
  M extends Model ? Root<M, unknown extends Include ? string : Include, DialectOf<Options>, Options> : unknown
>;

type Root<M extends Model, Include, Dialect, Options> = Dialect extends unknown
  ? Include extends unknown
    ? Parsed<M, IncludeFacts<Include, Dialect extends 'sideload' ? true : false>, Dialect, Options>
    : never
  : never;

type Parsed<M extends Model, Facts, Dialect, Options> = [After<Facts, '!error '>] extends [never]
  ? Place<M, OverDefaults<M, Dialect, Option<Options, 'defaults'>, Facts>, Dialect, ScopeOf<Options>, never>
  : Mistake<After<Facts, '!error '>>;

/** `Row` in the place of each row of `Rows`: one row, a list or a Map of them at any depth, or nothing. */
export type InPlaceOf<Rows, Row> = unknown extends Rows ? Row | Row[] | null : Replaced<Rows, Row>;

type Replaced<Rows, Row> = unknown extends Rows
  ? Row
  : Rows extends null | undefined
    ? null
    : Rows extends PromiseLike<unknown>
      ? Mistake<'The rows are a promise. Await it first'>
      : Rows extends ReadonlyMap<unknown, infer Held>
        ? { [key: string]: Replaced<Exclude<Held, undefined>, Row> }
        : Rows extends Iterable<infer Held> & object
          ? Replaced<[Held] extends [never] ? unknown : Held, Row>[]
          : Row;
