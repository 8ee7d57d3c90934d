export type Mark = 'always' | 'default' | 'never';
export type ScalarKind = 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes' | 'enum' | 'json';
export type RelationKind = 'one' | 'many' | 'map';

/** A row, key or context: the application's own callbacks say what it is. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a callback that annotates its parameters
export type Loose = any;

/** What was selected at one place of a response. */
export interface SelectionView {
  /** The model of this place; `undefined` on a route without one, and for the loader of a scalar. */
  readonly model: Model | undefined;
  /** Whether a field, named by its dotted path from here, is selected. It does not consult `allow`. */
  has(path: string): boolean;
  /** What to fetch so that this selection can be written: the input for an ORM's query. */
  readonly reads: Reads;
}

/** The source properties that a selection reads from each row, and from its related rows. Always a finite tree. */
export interface Reads {
  /** Selected fields, the id, keys and `needs`. `'all'` when undeclared properties pass. */
  readonly properties: readonly string[] | 'all';
  /** The relations worth fetching along with the row, by source property. One left out falls back to its loader. */
  readonly relations: Readonly<Record<string, Reads>>;
}

export interface LoadInfo<Context = Loose> {
  readonly context: Context;
  /** This field's part of the selection. */
  readonly selection: SelectionView;
  /** Aborts when the client goes away or another loader of the request fails. */
  readonly signal: AbortSignal;
}

/** Fetches one field for many rows at once: distinct keys in, a Map from key to value out. */
export interface Loader<Key = Loose, Value = unknown, Context = Loose> {
  (keys: Key[], info: LoadInfo<Context>): ReadonlyMap<unknown, Value> | PromiseLike<ReadonlyMap<unknown, Value>>;
  /** The most keys in one call, for fields that set no `batchSize` of their own. */
  readonly batchSize?: number;
}

export interface FieldOptions {
  /** `never`: in no response. `always`: whenever its object is written. `default`: in the default set. */
  readonly include?: Mark;
  /** The source property, when it differs from the name on the wire. */
  readonly from?: string;
  /** Derives the value from the row. Runs only when the field is selected. */
  readonly compute?: (row: Loose, context: Loose) => Loose;
  /** The source properties that `compute` or `allow` read, so that a query built from the selection fetches them. */
  readonly needs?: readonly string[];
  /** Hides the field from this caller, on this row, unless it returns `true`. Must be synchronous. */
  readonly allow?: (row: Loose, context: Loose) => boolean;
  /** Fetches the field for the rows that lack it, in one call per level. */
  readonly load?: Loader;
  /** The source property that `load` looks up by. Default: the model's id. */
  readonly key?: string;
  /** The most keys in one call of `load`. */
  readonly batchSize?: number;
  /** The value may be `null`. A field with a loader counts as nullable unless this is `false`. For types and OpenAPI. */
  readonly nullable?: boolean;
  /** The value may be `undefined`, which leaves the field out although it is selected. For types and OpenAPI. */
  readonly optional?: boolean;
  /**
   * For models compiled from classes, whose types are unknown. A json field is then written like an undeclared
   * property, and a relation may hold one object, a list or a Map.
   */
  readonly loose?: boolean;
  readonly description?: string;
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string;
}

export interface ScalarOptions extends FieldOptions {
  /** The value is a list of this scalar. */
  readonly list?: boolean;
}

export interface JsonOptions extends ScalarOptions {
  /** The value's type, for result types: `type: {} as Dimensions`. What it holds at run time is never read. */
  readonly type?: unknown;
}

export interface RelationOptions extends FieldOptions {
  /** A bracket list that stands in for the related model's default set when the client gives no sub-list. */
  readonly defaults?: string;
  /** Set to `false` when `key` does not hold the related object's id, so that side-loading loads it to find out. */
  readonly foreignKey?: boolean;
}

export interface ScalarField<Kind extends ScalarKind = ScalarKind, Options = JsonOptions, Value = unknown> {
  readonly tag: 'popcorn.field';
  readonly kind: Kind;
  readonly options: Options;
  /** An enum's members. */
  readonly values?: readonly Value[];
}

export interface RelationField<
  Kind extends RelationKind = RelationKind,
  Options = RelationOptions,
  // Not `() => Model`: the compiler would follow it, and mutually recursive models could then not be inferred.
  Target = () => Loose,
> {
  readonly tag: 'popcorn.field';
  readonly kind: Kind;
  readonly options: Options;
  /** Returns the related model. */
  readonly target: Target;
}

export type Field = ScalarField | RelationField;

export interface ModelOptions {
  /** The field that identifies an object: the default `key` of loaders, and the `id` of side-loaded references. */
  readonly id?: string;
  /** A model whose fields, marks, `id` and `open` this one inherits. */
  readonly extends?: Model;
  /** Undeclared properties pass too. */
  readonly open?: boolean;
  readonly description?: string;
}

/** An allow-list of fields. Frozen, plain data; `fields`, `id` and `open` include what is inherited. */
export interface Model<Name extends string = string, Fields = Readonly<Record<string, Field>>, Options = ModelOptions> {
  readonly tag: 'popcorn.model';
  readonly name: Name;
  readonly fields: Fields;
  readonly id: string | undefined;
  readonly open: boolean;
  /** As given to `model()`. */
  readonly options: Options;
}
