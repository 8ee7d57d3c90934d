import type { AggregateKind, DeclaredAggregate } from './aggregate.js';
import type { RelationArguments } from './arguments.js';

export type Mark = 'always' | 'default' | 'never';
export type ScalarKind = 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes' | 'enum' | 'json';
export type RelationKind = 'one' | 'many' | 'map';

/** A row or a key: the application's own callbacks say what it is. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a callback that annotates its parameters
export type Untyped = any;

/**
 * Types the context once, for a whole application.
 *
 * @example
 * declare module '@popcorn/core' {
 *   interface Register { context: Caller }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface Register {}

/** The context that `Register` declares, and `any` until then. */
export type RegisteredContext = Register extends { context: infer Context } ? Context : Untyped;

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
  /** Selected fields, the id, keys, `needs`, and what is sorted or filtered by. `'all'` when undeclared properties pass. */
  readonly properties: readonly string[] | 'all';
  /**
   * The relations worth fetching along with the row, by source property. One left out falls back to its loader.
   * Fetch them whole: Popcorn applies a relation's arguments to what it finds on the row.
   */
  readonly relations: Readonly<Record<string, Reads>>;
}

/** What a loader is told besides its keys. */
export interface LoadInfo<Context = RegisteredContext> {
  readonly context: Context;
  /** This field's part of the selection. */
  readonly selection: SelectionView;
  /** Aborts when the client goes away or another loader of the request fails. */
  readonly signal: AbortSignal;
  /** What the loader must apply, for each key separately. Only a loader with `appliesArguments` ever gets any. */
  readonly arguments?: RelationArguments;
}

/** Fetches one field for many rows at once: distinct keys in, a Map from key to value out. */
export interface Loader<Key = Untyped, Value = unknown, Context = RegisteredContext> {
  (keys: Key[], info: LoadInfo<Context>): ReadonlyMap<unknown, Value> | PromiseLike<ReadonlyMap<unknown, Value>>;
  /** The most keys in one call, for fields that set no `batchSize` of their own. */
  readonly batchSize?: number;
  /**
   * `true` if the loader filters, sorts and limits by `info.arguments` itself, or a test for the arguments that it can
   * apply exactly. Otherwise it gives whole lists, and Popcorn applies them in memory.
   */
  readonly appliesArguments?: boolean | ((given: RelationArguments, related: Model) => boolean);
  /** The row's own property is never read: it may be a getter that starts a query, or hold rows that the loader hides. */
  readonly ignoresRow?: boolean;
  /** For `field.count`: how many rows each key has, without fetching them. Its `info.arguments` hold only a filter. */
  count?(
    keys: Key[],
    info: LoadInfo<Context>,
  ): ReadonlyMap<unknown, number> | PromiseLike<ReadonlyMap<unknown, number>>;
}

/** The options that every kind of field takes. */
export interface FieldOptions {
  /** `never`: in no response. `always`: whenever its object is written. `default`: in the default set. */
  readonly include?: Mark;
  /** The source property, when it differs from the name on the wire. */
  readonly from?: string;
  /** Derives the value from the row. Runs only when the field is selected. */
  readonly compute?: (row: Untyped, context: RegisteredContext) => Untyped;
  /**
   * The source properties that `compute` or `allow` read, dotted to reach into a relation. A query built from the
   * selection fetches them, and one that has a loader is loaded.
   */
  readonly needs?: readonly string[];
  /** Hides the field from this caller, on this row, unless it returns `true`. Must be synchronous. */
  readonly allow?: (row: Untyped, context: RegisteredContext) => boolean;
  /** Fetches the field for the rows that lack it, in one call per level. */
  readonly load?: Loader;
  /** The source property that `load` looks up by, or several for a tuple. Default: the model's id. */
  readonly key?: string | readonly string[];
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

/** The options of a field that holds a value, or a list of values. */
export interface ScalarOptions extends FieldOptions {
  /** The value is a list of this scalar. */
  readonly list?: boolean;
}

/** The options of `field.string()`. */
export interface StringOptions extends ScalarOptions {
  /** The text holds a number, as databases give exact decimals. It is sorted and filtered as one. */
  readonly decimal?: boolean;
}

/** The options of `field.json()`. */
export interface JsonOptions extends ScalarOptions {
  /** The value's type, for result types: `type: {} as Dimensions`. What it holds at run time is never read. */
  readonly type?: unknown;
}

/** The options of `field.one()` and `field.map()`. */
export interface RelationOptions extends FieldOptions {
  /** A bracket list that stands in for the related model's default set when the client gives no sub-list. */
  readonly defaults?: string;
  /** Set to `false` when `key` does not hold the related object's id, so that side-loading loads it to find out. */
  readonly foreignKey?: boolean;
}

/** What a list does by itself, and what a client may ask of it. */
export interface ListSettings {
  /** The most rows, for each parent, unless the client gives a limit. Default: `maxLimit`. */
  readonly limit?: number;
  /** The highest limit that a client may give. Default: `limit`. */
  readonly maxLimit?: number;
  /** The order unless the client gives a sort, such as `'-votes,createdAt'`. */
  readonly sort?: string;
  /** The fields that a sort may name. A to-one relation's are dotted: `'author.name'`. */
  readonly sortable?: readonly string[];
  /** The fields that a filter may name. Any relation's are dotted: `'tags.label'`. */
  readonly filterable?: readonly string[];
  /** The text fields in which a search looks for its words. */
  readonly searchable?: readonly string[];
}

/** The options of `field.many()`, with the arguments that it offers. */
export interface ManyOptions extends RelationOptions, ListSettings {
  /** The source property that holds a list of ids. `load` gets the distinct ids, and gives one row for each. */
  readonly keys?: string;
}

/** The options of `field.count()`, `field.sum()` and their kin. */
export type CountOptions = Pick<FieldOptions, 'include' | 'allow' | 'needs' | 'description' | 'deprecated'>;

/** A field that holds a value and leads to no model. */
export interface ScalarField<
  Kind extends ScalarKind = ScalarKind,
  Options = JsonOptions & StringOptions,
  Value = unknown,
> {
  readonly tag: 'popcorn.field';
  readonly kind: Kind;
  readonly options: Options;
  /** An enum's members. */
  readonly values?: readonly Value[];
  /** For `field.count`: the name of the relation that is counted. */
  readonly counts?: string;
  /** For `field.sum` and its kin. */
  readonly aggregates?: DeclaredAggregate;
  /** For a json field that `fromSchema` made: names what is in the objects of its value, so that it takes a sub-list. */
  readonly inside?: { readonly target: () => Untyped };
}

/** What `field.count()` gives. */
export interface CountField<Relation extends string = string, Options = CountOptions>
  extends ScalarField<'number', Options> {
  readonly counts: Relation;
}

/** What `field.sum()`, `min()`, `max()`, `avg()` and `cursor()` give. `Path` is as it was given. */
export interface AggregateField<
  Kind extends AggregateKind = AggregateKind,
  Path extends string = string,
  Options = CountOptions,
> extends ScalarField<Kind extends 'cursor' ? 'string' : 'number', Options> {
  readonly aggregates: DeclaredAggregate & { readonly kind: Kind; readonly path: Path };
}

/** A field that leads to another model. */
export interface RelationField<
  Kind extends RelationKind = RelationKind,
  Options = ManyOptions,
  // Not `() => Model`: the compiler would follow it, and mutually recursive models could then not be inferred.
  Target = () => Untyped,
> {
  readonly tag: 'popcorn.field';
  readonly kind: Kind;
  readonly options: Options;
  /** Returns the related model. */
  readonly target: Target;
}

/** One field of a model, as the functions of `field` give it. */
export type Field = ScalarField | RelationField;

/** The options of `model()`. */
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
  /** A union's members, by the value of its `by` property. */
  readonly members?: Readonly<Record<string, Model>>;
  readonly by?: string;
}

/** One of several models. It has no fields of its own, so code that knows only models shows nothing of it. */
export interface Union<
  Name extends string = string,
  Members = Readonly<Record<string, Model>>,
  By extends string = string,
> extends Omit<Model<Name, Record<never, never>, Pick<ModelOptions, 'description'>>, 'members'> {
  readonly members: Members;
  readonly by: By;
}
