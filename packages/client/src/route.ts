import type { IncludeMistake, Model, Projected } from '@popcorn/core';
import type { ArgumentOptions, InferredArguments, Unselected } from './arguments.js';
import type { PathValue, QueryValue, RequestOptions } from './options.js';
import type { AnySelect, Select } from './select.js';

/**
 * One URL of an API. `Shape` is its payload with a model in the place of each row.
 *
 * @example
 * const orders: Route<(typeof Order)[]> = api.route('/orders');
 */
export interface Route<Shape, Options extends object = { dialect: 'popcorn' }> {
  readonly get: Read<Shape, Options>;
  readonly delete: Read<Shape, Options>;
  readonly post: Write<Shape, Options>;
  readonly put: Write<Shape, Options>;
  readonly patch: Write<Shape, Options>;
  /** The URL that a request would go to, for a link or a cache key. */
  url<
    const Given extends Include<Shape>,
    Paths extends string = never,
    Params extends object = NoValues,
    Query extends object = NoValues,
  >(
    select: Checked<Given, SelectMistake<ModelIn<Shape>, Given, Options>>,
    options?: CallOptions<ModelIn<Shape>, Paths, Params, Query> &
      OnlySelected<Unselected<ModelIn<Shape>, Projected<ModelIn<Shape>, Given, Options>, Paths>>,
  ): string;
  url(): string;
}

// The selection is a required parameter, with an overload for none, because the compiler would otherwise infer
// `'[id]'` from `cond ? '[id]' : undefined`.
interface Read<Shape, Options extends object> {
  <
    const Given extends Include<Shape>,
    Paths extends string = never,
    Params extends object = NoValues,
    Query extends object = NoValues,
  >(
    select: Checked<Given, SelectMistake<ModelIn<Shape>, Given, Options>>,
    options?: CallOptions<ModelIn<Shape>, Paths, Params, Query> &
      OnlySelected<Unselected<ModelIn<Shape>, Projected<ModelIn<Shape>, Given, Options>, Paths>>,
  ): Promise<Answer<Shape, Given, Options>>;
  (): Promise<Answer<Shape, undefined, Options>>;
}

interface Write<Shape, Options extends object> {
  /** Sends `body` as JSON. A form, bytes or a stream is sent as it is, and so is text with a type of its own. */
  <
    const Given extends Include<Shape>,
    Paths extends string = never,
    Params extends object = NoValues,
    Query extends object = NoValues,
  >(
    body: unknown,
    select: Checked<Given, SelectMistake<ModelIn<Shape>, Given, Options>>,
    options?: CallOptions<ModelIn<Shape>, Paths, Params, Query> &
      OnlySelected<Unselected<ModelIn<Shape>, Projected<ModelIn<Shape>, Given, Options>, Paths>>,
  ): Promise<Answer<Shape, Given, Options>>;
  (body?: unknown): Promise<Answer<Shape, undefined, Options>>;
}

/** `Select` gives completion. The others let a mistake through to `Checked`, which words it better. */
export type Include<Shape> = string | Select<ModelIn<Shape>> | AnySelect | AnyObject | undefined;

/** Its values are not `unknown`, which would take the completion of a sub-list away. */
type AnyObject = { readonly [name: string]: object | PathValue | boolean | null | undefined };

export type SelectMistake<
  M extends Model | undefined,
  Given extends string | object | undefined,
  Options extends object,
> = [Given] extends [string | undefined | AnySelect | Select<M>]
  ? IncludeMistake<M, Given, Options>
  : 'A selection holds true, false and sub-lists. Options go after it.';

/** The selection itself if it is right. If not, a sentence, which the compiler then shows as the expected type. */
export type Checked<Given, Sentence> =
  ([Sentence] extends [never] ? Given : Sentence) | NoInfer<Unless<Sentence, Given, never>>;

/**
 * `Accepted` unless there are `Faults`. A conditional type would refuse every call from a generic function, where the
 * faults cannot be told yet; this look-up then falls back to its index signature.
 */
export type Unless<Faults, Accepted, Refusal> = Verdicts<Accepted, Refusal>[[Faults] extends [never]
  ? string
  : 'found'];
type Verdicts<Accepted, Refusal> = { [other: string]: Accepted } & { found: Refusal };

/** `Params` and `Query` are inferred, so that their values are checked even if an interface describes them. */
export interface BaseOptions<Params, Query> extends Omit<RequestOptions, 'params' | 'query'> {
  /** The values of the path's `:name` segments. */
  readonly params?: (Params & Holding<Params, PathValue>) | undefined;
  /** Other query parameters. A list repeats its parameter; `null` and `undefined` leave it out. */
  readonly query?: (Query & Holding<Query, QueryValue>) | undefined;
}

interface CallOptions<M, Paths extends string, Params, Query>
  extends BaseOptions<Params, Query>,
    InferredArguments<M, Paths, "For the route's own rows, use @popcorn/client/list or query."> {}

export type NoValues = Record<never, never>;
type Holding<Given, Value> = Unless<
  Exclude<Required<Given>[keyof Given], Value>,
  unknown,
  { readonly [Name in keyof Given]: Value }
>;

export type OnlySelected<Paths extends string> = Unless<
  Paths,
  unknown,
  {
    readonly [Name in keyof ArgumentOptions<unknown, string>]?: {
      readonly [Path in Paths]?: Mistake<`'${Path}' is neither selected nor counted`>;
    };
  }
>;

export type Mistake<Sentence extends string> = { readonly [Key in Sentence]: never };

type Answer<Shape, Given extends string | object | undefined, Options extends object> = Shape extends Model
  ? Projected<Shape, Given, Options>
  : [Find<Shape>] extends [never]
    ? Shape
    : { [Key in keyof Shape]: Answer<Shape[Key], Given, Options> };

type ModelIn<Shape> = [Find<Shape>] extends [never] ? undefined : Extract<Find<Shape>, Model>;

type DeepestWrapper = 5;

/** The search is bounded, since a wrapper's other keys may have recursive types. */
type Find<Shape, Depth extends unknown[] = []> = 0 extends 1 & Shape
  ? never
  : Shape extends Model
    ? Shape
    : Depth['length'] extends DeepestWrapper
      ? never
      : Shape extends readonly (infer Item)[]
        ? Find<Item, [...Depth, 0]>
        : Shape extends object
          ? { [Key in keyof Shape]-?: Find<Shape[Key], [...Depth, 0]> }[keyof Shape]
          : never;

/** The dotted path to the rows in a wrapper, or `never` if the shape is not one. */
export type At<Shape> = Shape extends Model | readonly unknown[]
  ? never
  : Shape extends object
    ? string extends keyof Shape
      ? never
      : {
          [Key in keyof Shape & string]: [Find<Shape[Key]>] extends [never]
            ? never
            : [At<Shape[Key]>] extends [never]
              ? Key
              : `${Key}.${At<Shape[Key]> & string}`;
        }[keyof Shape & string]
    : never;
