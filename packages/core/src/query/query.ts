import { anything, checkOptions } from '../check-options.js';
import { isModel } from '../model/model.js';
import { originOf } from '../model/origin.js';
import type { Model } from '../model/types.js';
import { QUERY, type RootQuery } from './root-query.js';

/**
 * A read of the database that has not run yet. Give it to a route in place of rows.
 *
 * @example
 * const drafts = (): ModelQuery<typeof Post, 'many'> => queryMany(Post, { where: eq(posts.draft, true) });
 */
export interface ModelQuery<M = Model, Kind extends 'one' | 'many' = 'one' | 'many'> {
  readonly model: M;
  readonly kind: Kind;
  /** Throws, since only a route can run the query. */
  toJSON(): unknown;
}

/** The conditions of the ORM that a model was derived from. */
type WhereOf<M> = M extends { readonly '~where'?: infer Where } ? Where : unknown;

/**
 * The rows of a model from an ORM, filtered, sorted and paged as the request asks. The route needs the `list` option.
 * `where` holds besides the model's own.
 *
 * @example
 * app.get('/posts', popcorn(Post, { list }), (req, res) => res.json(queryMany(Post)));
 */
export function queryMany<M extends Model>(
  model: M,
  options: { readonly where?: WhereOf<M> | undefined } = {},
): ModelQuery<M, 'many'> {
  checkOptions('queryMany()', options, { where: anything });
  return queryOn(model, 'many', options) as ModelQuery<M, 'many'>;
}

/**
 * One row of a model from an ORM, by its id, a condition or both. The id may be text from a URL. If the caller may see no
 * such row, the answer is a 404 `not_found`.
 *
 * @example
 * app.get('/posts/:id', popcorn(Post), (req, res) => res.json(queryOne(Post, { id: req.params.id })));
 */
export function queryOne<M extends Model>(
  model: M,
  options: { readonly id: unknown; readonly where?: WhereOf<M> | undefined } | { readonly where: WhereOf<M> },
): ModelQuery<M, 'one'> {
  checkOptions('queryOne()', options ?? {}, { id: anything, where: anything });
  if (!('id' in Object(options)) && options?.where === undefined) {
    throw new TypeError('queryOne() takes an "id", a "where" or both: queryOne(Post, { id: req.params.id }).');
  }
  return queryOn(model, 'one', options) as ModelQuery<M, 'one'>;
}

function queryOn(
  model: Model,
  kind: 'one' | 'many',
  options: { readonly id?: unknown; readonly where?: unknown },
): ModelQuery {
  const name = kind === 'one' ? 'queryOne()' : 'queryMany()';
  const origin = isModel(model) ? originOf(model) : undefined;
  const root = origin?.root;
  if (!root) throw new TypeError(`${name} takes a model from an ORM, such as one that fromDrizzle() gives.`);
  const given = { ...options };
  const run: RootQuery[typeof QUERY] = (response, signal) => {
    const own = response.route.layout.model;
    if (originOf(own) !== origin)
      throw new TypeError(`${name} is for ${model.name}, but the route has ${own?.name ?? 'no model'}.`);
    return root[kind](given, response, signal);
  };
  const toJSON = () => {
    throw new TypeError(
      `${name} has not run, since no route took it. Mount popcorn(${model.name}) before the handler.`,
    );
  };
  // What copies or logs a handler's value must not walk through the model. It does meet `toJSON`, so that a copy is never
  // written as `{}`: a spread still runs, and class-transformer calls it.
  return Object.create(QUERY_PROTOTYPE, {
    model: { value: model },
    kind: { value: kind },
    toJSON: { value: toJSON, enumerable: true },
    [QUERY]: { value: run, enumerable: true },
  });
}

/** Not a plain object, so that middleware which rebuilds those leaves it alone. */
const QUERY_PROTOTYPE = class ModelQuery {}.prototype;
