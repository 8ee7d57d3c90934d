import type { Limits } from '../limits.js';
import type { OperatorName } from '../list/operators.js';
import type { TextFormat } from '../model/arguments.js';
import type { RelationKind, ScalarKind } from '../model/types.js';

/**
 * What a client may know of a route, as plain data that survives JSON. It holds no `never` field, no source property
 * and no relation that the route's `relations` leave out.
 *
 * @example
 * const { places }: RouteDescription = await (await fetch('/orders/description')).json();
 */
export interface RouteDescription extends BareSet {
  readonly dialect: 'popcorn' | 'rest' | 'sideload' | 'jsonapi';
  readonly parameters: ParameterNames;
  /** Whose shape each body has. With `'none'`, a success is the payload alone and an error is problem JSON. */
  readonly envelope: Readonly<Record<'success' | 'error', 'dialect' | 'own' | 'none'>>;
  /** Where the rows sit in a wrapper. */
  readonly at?: string;
  readonly unknownFields: 'ignore' | 'reject';
  /** Those that are not `Infinity`. */
  readonly limits: Partial<Limits> & Pick<Limits, 'depth' | 'nesting'>;
  /** Whether the route has a `relations` list, so that every walk through its places ends. */
  readonly listsRelations: boolean;
  /** Whether it reads `limit:`, `offset:`, `sort:` and `filter:` parameters, if only to refuse them. */
  readonly takesArguments: boolean;
  /** Present if the root is a page of a list. */
  readonly list?: ListDescription;
  /** The root comes first, and a route with no model has none. They refer to each other by index, and may form cycles. */
  readonly places: readonly PlaceDescription[];
}

/** What is written at a place for which the client gives no list. */
export interface BareSet {
  /** The names of the fields. For a union, those of any member. */
  readonly byDefault: readonly string[];
  /** The bracket list that stands in for the model's default set, if there is one. */
  readonly defaults?: string;
}

/** The names under which a request carries its selection. The route reads only those that are present. */
export interface ParameterNames {
  /** The query parameter for an include. */
  readonly include?: string;
  /** The header for the same text. */
  readonly header?: string;
  /** The query parameter for a partial-response mask. */
  readonly mask?: string;
  /** Side-loading: the query parameter for the root's fields, which followed by `:<path>` is that of a relation. */
  readonly pathFields?: string;
  /** JSON:API: followed by `[<type>]`, the query parameter for that type's fields. */
  readonly typeFields?: string;
}

/**
 * A model, with what the route offers of it. The points of a response that have the same on offer share one.
 *
 * @example
 * const names = (place: PlaceDescription) => place.fields.map((field) => field.name);
 */
export interface PlaceDescription {
  /** The name of the model or union. Two models may share one. */
  readonly name: string;
  /** Tells such models apart: the same for one model in all the descriptions that a process makes. */
  readonly modelKey: string;
  readonly description?: string;
  /** The field that identifies an object, unless it is hidden. */
  readonly id?: string;
  /** Where the dialect writes these objects with a `type` and an `id`, and relations to them as references: that type. */
  readonly type?: string;
  /** Undeclared properties pass too. */
  readonly open: boolean;
  /** Marks have shrunk the default set, which then has no undeclared property either. */
  readonly marked: boolean;
  /** An object here may be met again inside itself, and is then written as `{"$ref":"circular"}`. */
  readonly recursive: boolean;
  /** The route's `relations` hold back a relation of this place, or of one below it. */
  readonly narrowed: boolean;
  /** In the model's order. A union has none of its own. */
  readonly fields: readonly FieldDescription[];
  /** For a union: the property that is always written, and the place of the member that each of its values picks, as written. */
  readonly union?: {
    readonly by: string;
    readonly members: readonly { readonly value: string; readonly place: number }[];
  };
}

/**
 * A field that a client can select.
 *
 * @example
 * const below = (field: FieldDescription) => ('place' in field ? places[field.place] : undefined);
 */
export type FieldDescription = ScalarDescription | RelationDescription;

interface CommonDescription {
  readonly name: string;
  /** Gives the model's order to fields from several of its places. */
  readonly position: number;
  /** It is in its model's default set, which `!default` names. */
  readonly default: boolean;
  /** It is marked `always`, so a client cannot leave it out. */
  readonly always: boolean;
  /** It has `allow`, so some callers do not get it. */
  readonly guarded: boolean;
  /** It has a loader, or counts a relation that has one. */
  readonly loaded: boolean;
  /** It may be null, as declared or because its loader may find nothing. */
  readonly nullable: boolean;
  /** It may be missing although it is selected. */
  readonly optional: boolean;
  readonly description?: string;
  /** `true`, or what to use instead. */
  readonly deprecated?: true | string;
  /** Its type is unknown: a relation may hold one object, a list, a map or null, and a json value takes a sub-list. */
  readonly loose?: true;
  /** For a list that has a limit or an order, or offers an argument. An aggregate has its relation's filters and search, and a cursor all. */
  readonly arguments?: ArgumentsDescription;
}

export interface ScalarDescription extends CommonDescription {
  readonly kind: ScalarKind;
  readonly list: boolean;
  /** An enum's members. */
  readonly values?: readonly (string | number)[];
  /** A string that holds a number. */
  readonly decimal?: true;
  /** For a count: the name of the relation that is counted, if that is on offer. */
  readonly counts?: string;
  /** For a sum or one of its kin, and for a cursor: what it is, and the relation and its field, if that is on offer. */
  readonly aggregates?: {
    readonly kind: 'sum' | 'min' | 'max' | 'avg' | 'cursor';
    readonly relation: string;
    readonly field?: string;
  };
}

export interface RelationDescription extends CommonDescription, BareSet {
  readonly kind: RelationKind;
  /** The place of the related objects. */
  readonly place: number;
}

export interface ArgumentsDescription {
  /** The most rows for each parent when the client gives no `limit:`. */
  readonly limit?: number;
  /** Present if `limit:<path>` and `offset:<path>` are offered: the highest limit. */
  readonly maxLimit?: number;
  /** The order when the client gives no `sort:`, such as `-votes,createdAt`. */
  readonly sort?: string;
  /** The related fields that `sort:<path>` may name. */
  readonly sortable: readonly string[];
  /** The related fields that `filter:<path>[<field>][<operator>]` may name. */
  readonly filterable: readonly FilterDescription[];
  /** Present if `search:<path>` is offered: the fields that it looks in. */
  readonly searchable?: readonly string[];
  /** Present if `after:<path>` is offered. */
  readonly cursors?: true;
}

/** What a route's own list takes. Its parameters have no `:<path>`. */
export interface ListDescription extends ArgumentsDescription {
  /** With `'headers'` the payload is the plain array. */
  readonly paging: 'body' | 'headers';
  /** The names of the parameters that choose a page. Absent if the route reads a spelling of its own, for all parameters. */
  readonly pageParameters?: Readonly<Record<'limit' | 'offset' | 'after', string>>;
  /** Present if the whole list can be exported, with `format=<name>` or with the media type in `Accept`. */
  readonly formats?: readonly { readonly name: string; readonly mediaType: string }[];
}

export interface FilterDescription extends Pick<ScalarDescription, 'name' | 'kind' | 'values' | 'decimal'> {
  /** For a string that stands for a day, a time or a UUID. */
  readonly format?: TextFormat;
  readonly operators: readonly OperatorName[];
}
