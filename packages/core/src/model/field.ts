import type { AsGiven, Exact, NoOptions } from '../types/exact.js';
import type { AggregateKind } from './aggregate.js';
import type {
  AggregateField,
  CountField,
  CountOptions,
  Field,
  JsonOptions,
  ManyOptions,
  RelationField,
  RelationKind,
  RelationOptions,
  ScalarField,
  ScalarKind,
  ScalarOptions,
  StringOptions,
  Untyped,
} from './types.js';

type OptionsOf<Kind> = Kind extends 'json' ? JsonOptions : ScalarOptions;
type RelationOptionsOf<Kind> = Kind extends 'many' ? ManyOptions : RelationOptions;

function describe<Described>(kind: Field['kind'], options: object | undefined, more?: object): Described {
  // What is not an object is kept for `model()` to refuse, which can name the field.
  const own = options === undefined || typeof options === 'object' ? Object.freeze({ ...options }) : options;
  return Object.freeze({ tag: 'popcorn.field', kind, options: own, ...more }) as Described;
}

function scalar<Kind extends ScalarKind>(kind: Kind) {
  return <const Options extends OptionsOf<Kind> = NoOptions>(
    options?: Options & Exact<Options, OptionsOf<Kind>>,
  ): ScalarField<Kind, AsGiven<Options>> => describe(kind, options);
}

// The thunk's return type stays unchecked, which is what lets mutually recursive models infer without annotations.
function relation<Kind extends RelationKind>(kind: Kind) {
  return <Target extends () => Untyped, const Options extends RelationOptionsOf<Kind> = NoOptions>(
    target: Target,
    options?: Options & Exact<Options, RelationOptionsOf<Kind>>,
  ): RelationField<Kind, AsGiven<Options>, Target> => describe(kind, options, { target });
}

function aggregate<Kind extends AggregateKind>(kind: Kind) {
  return <const Path extends string, const Options extends CountOptions = NoOptions>(
    path: Path,
    options?: Options & Exact<Options, CountOptions>,
  ): AggregateField<Kind, Path, AsGiven<Options>> => {
    if (kind === 'cursor')
      return describe('string', options, { aggregates: Object.freeze({ kind, path, relation: path }) });
    const [, relation = path, field = ''] = /^([^.]*)\.(.*)/.exec(path) ?? [];
    return describe('number', options, { aggregates: Object.freeze({ kind, path, relation, field }) });
  };
}

/**
 * Describes the fields of a model.
 *
 * @example
 * model('Item', { sku: field.string({ include: 'default' }), product: field.one(() => Product) });
 */
export const field = Object.freeze({
  string: <const Options extends StringOptions = NoOptions>(
    options?: Options & Exact<Options, StringOptions>,
  ): ScalarField<'string', AsGiven<Options>> => describe('string', options),
  number: scalar('number'),
  boolean: scalar('boolean'),
  /** Written as ISO 8601 text. */
  date: scalar('date'),
  /** Written as a string of digits. */
  bigint: scalar('bigint'),
  /** Written as base64. */
  bytes: scalar('bytes'),
  /** An opaque value, written whole: nothing inside it can be selected or hidden. */
  json: scalar('json'),
  enum: <const Value extends string | number, const Options extends ScalarOptions = NoOptions>(
    values: readonly Value[],
    options?: Options & Exact<Options, ScalarOptions>,
  ): ScalarField<'enum', AsGiven<Options>, Value> =>
    describe('enum', options, { values: Array.isArray(values) ? Object.freeze([...values]) : values }),
  /** How many objects the named `many` relation holds, after its filter and before its limit. */
  count: <const Relation extends string, const Options extends CountOptions = NoOptions>(
    relation: Relation,
    options?: Options & Exact<Options, CountOptions>,
  ): CountField<Relation, AsGiven<Options>> => describe('number', options, { counts: relation }),
  /** The sum of a field over a list, such as `'comments.votes'`, after the list's filter and before its limit. 0 for no rows. */
  sum: aggregate('sum'),
  /** The least value of a field in a list, or `null`. */
  min: aggregate('min'),
  /** The greatest value of a field in a list, or `null`. */
  max: aggregate('max'),
  /** The mean of a field over a list as a number, or `null`. */
  avg: aggregate('avg'),
  /** The value for `after:<path>` that gives the next page of the named list, or `null` at its end. */
  cursor: aggregate('cursor'),
  /** One related object. */
  one: relation('one'),
  /** A list of related objects. */
  many: relation('many'),
  /** Related objects by key, in a Map or a plain object. The keys are data. */
  map: relation('map'),
});

export function isRelation(candidate: Field): candidate is RelationField {
  return 'target' in candidate;
}
