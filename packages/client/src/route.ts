import type { IncludeMistake, Model, Projected } from '@popcorn/core';
import type { RequestOptions } from './options.js';
import type { AnySelect, Select } from './select.js';

/** One URL of an API. `Shape` is its payload with a model in the place of each row. */
export interface Route<Shape, Options extends object = object> {
  readonly get: Read<Shape, Options>;
  readonly delete: Read<Shape, Options>;
  readonly post: Write<Shape, Options>;
  readonly put: Write<Shape, Options>;
  readonly patch: Write<Shape, Options>;
  /** The URL that a request would go to, for a link or a cache key. */
  url<const Given extends Include<Shape>>(select: Checked<Shape, Given, Options>, options?: RequestOptions): string;
  url(): string;
}

// The selection is a required parameter, with an overload for none, because the compiler would otherwise infer
// `'[id]'` from `cond ? '[id]' : undefined`.
interface Read<Shape, Options extends object> {
  <const Given extends Include<Shape>>(
    select: Checked<Shape, Given, Options>,
    options?: RequestOptions,
  ): Promise<Answer<Shape, Given, Options>>;
  (): Promise<Answer<Shape, undefined, Options>>;
}

interface Write<Shape, Options extends object> {
  /** Sends `body` as JSON, unless it is a `FormData`, `URLSearchParams` or `Blob`. */
  <const Given extends Include<Shape>>(
    body: unknown,
    select: Checked<Shape, Given, Options>,
    options?: RequestOptions,
  ): Promise<Answer<Shape, Given, Options>>;
  (body?: unknown): Promise<Answer<Shape, undefined, Options>>;
}

/** `Select` gives completion. `AnySelect` lets a misspelt key through to `Checked`, which words it better. */
type Include<Shape> = string | Select<ModelIn<Shape>> | AnySelect | undefined;

/** The selection itself if it is right. If not, a sentence, which the compiler then shows as the expected type. */
type Checked<Shape, Given extends string | object | undefined, Options extends object> = [
  IncludeMistake<ModelIn<Shape>, Given, Options>,
] extends [never]
  ? Given
  : IncludeMistake<ModelIn<Shape>, Given, Options>;

type Answer<Shape, Given extends string | object | undefined, Options extends object> = Shape extends Model
  ? Projected<Shape, Given, Options>
  : [Find<Shape>] extends [never]
    ? Shape
    : { [Key in keyof Shape]: Answer<Shape[Key], Given, Options> };

type ModelIn<Shape> = [Find<Shape>] extends [never] ? undefined : Extract<Find<Shape>, Model>;

/** The search is bounded, since a wrapper's other keys may have recursive types. */
type Find<Shape, Depth extends unknown[] = []> = 0 extends 1 & Shape
  ? never
  : Shape extends Model
    ? Shape
    : Depth['length'] extends 5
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
