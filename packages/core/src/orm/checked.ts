// The checks of a description, for the compiler. `Tables` holds a `TableType` for each of its names.
import type { FieldOptions, JsonOptions, ListSettings, ManyOptions, RelationOptions } from '../model/types.js';
import type { Mistake } from '../types/mistake.js';
import type { AggregatedBy, ListFault, NameFault } from '../types/name-fault.js';
import type { Derivable } from './description.js';
import type { JoinOutline, Outlines } from './outline.js';
import type { Available, Exposed, Listed, Names, Part, RelationOf, SourceOf, Through } from './parts.js';

/**
 * Refuses the names in a description that its tables lack.
 *
 * @example
 * declare function fromKnex<const D extends Description<…>>(description: D & Checked<D, Tables<D>>): unknown;
 */
export type Checked<D, Tables> = NoInfer<{
  // A description with callbacks is first checked against `Description` itself, whose names are any strings.
  readonly [Name in keyof D]: string extends Name
    ? unknown
    : CheckedEntry<D[Name], Tables[Name & keyof Tables], D, Tables, Name>;
}>;

/**
 * Refuses an entry whose `where` gives an object with other names than these. Its values are left to the ORM: the
 * compiler widens the literals that a callback returns, and would refuse a right enum member.
 *
 * @example
 * type Wheres<D> = { [Name in keyof D]: CheckedWhere<D[Name], keyof RowOf<D[Name]>> };
 */
export type CheckedWhere<Entry, Known> = Entry extends { readonly where: (context: never) => infer Given }
  ? [Unknown<KeysOf<Awaited<Given>>, Known>] extends [never]
    ? unknown
    : { readonly where: Mistake<`There is no condition '${Unknown<KeysOf<Awaited<Given>>, Known>}'`> }
  : unknown;

type KeysOf<Given> = Given extends readonly (infer Each)[] ? KeysOf<Each> : Given extends object ? keyof Given : never;

type Unknown<Named, Known> = string extends Named ? never : Exclude<Named, Known> & string;

type Refused<Faults> = [Faults] extends [never] ? unknown : Mistake<Faults & string>;

type CheckedEntry<Entry, Table, D, Tables, Label> = {
  readonly [Option in keyof Entry]: Option extends 'pick' | 'omit'
    ? CheckedNames<Entry[Option], Option extends 'pick' ? Available<Table> : Names<Table> | keyof Part<Table, 'hidden'>>
    : Option extends 'fields'
      ? CheckedFields<Entry[Option], Entry, Table, D, Tables>
      : Option extends 'through'
        ? { readonly [Name in keyof Entry[Option]]: CheckedPath<Entry[Option][Name], Table> }
        : Option extends 'add'
          ? { readonly [Name in keyof Entry[Option]]: CheckedAdded<Entry[Option][Name], Entry, Table, D, Tables> }
          : Option extends 'id'
            ? CheckedId<Entry[Option], keyof Part<Outlines<D, Tables, Label>, 'fields'>>
            : Option extends 'source' | 'where' | 'description'
              ? unknown
              : Mistake<`There is no option '${Option & string}'`>;
} & OneOfPickAndOmit<keyof Entry & ('pick' | 'omit')>;

type OneOfPickAndOmit<Given> = [Given] extends [never]
  ? Mistake<`Give 'pick' or 'omit'. To expose all of it, write omit: []`>
  : 'pick' | 'omit' extends Given
    ? Mistake<`Give only one of 'pick' and 'omit'`>
    : unknown;

type CheckedNames<List, Known> = Refused<`'${Unknown<Listed<List>, Known>}' is not among the names on offer`>;

type CheckedId<Id, Known> = Refused<`The id '${Unknown<Id, Known>}' names no field`>;

type CheckedPath<Path, Table> = [Part<Through<Table, Path>, 'model'>] extends [never]
  ? Mistake<`'${Path & string}' is no path through a join table to a model that is described`>
  : unknown;

type CheckedFields<Fields, Entry, Table, D, Tables> = {
  readonly [Name in keyof Fields]: Name extends Exposed<Entry, Table> | keyof Part<Entry, 'through'>
    ? CheckedOptions<Fields[Name], Site<Entry, Table, D, Tables, Name>, never>
    : Fields[Name] extends { readonly from: infer From }
      ? Name extends Names<Table> | keyof Part<Entry, 'add'>
        ? Mistake<`'${Name & string}' is taken. Give the view a new name`>
        : CheckedView<Fields[Name], From, Site<Entry, Table, D, Tables, From>>
      : Mistake<`'${Name & string}' is no derived field of this model`>;
};

/** What the options of a field are checked against. `Name` is the column or the relation that it comes from. */
interface Site<Entry, Table, D, Tables, Name> {
  readonly relation: Name extends keyof Part<Entry, 'add'> ? never : RelationOf<Entry, Table, Name>;
  readonly target: Outlines<D, Tables, Part<this['relation'], 'model'>>;
  readonly join: JoinOutline<D, Tables, Table, Part<Part<Entry, 'through'>, Name>>;
  readonly conditions: KeysOf<Part<Tables[Part<this['relation'], 'model'> & keyof Tables], 'where'>>;
}

type AnySite = Record<'relation' | 'target' | 'join' | 'conditions', unknown>;

type CheckedView<Options, From, At extends AnySite> = string extends From
  ? unknown
  : [At['target']] extends [never]
    ? { readonly from: Mistake<`'${From & string}' is no relation to a model that is described`> }
    : CheckedOptions<Options, At, At['relation'] extends { readonly kind: 'many' } ? 'from' | 'first' : 'from'>;

type CheckedOptions<Options, At extends AnySite, Further> = {
  readonly [Option in keyof Options]: Option extends OptionNames<At['relation']> | Further
    ? Option extends keyof ListSettings
      ? CheckedSetting<Options, Option, At>
      : Option extends 'where'
        ? CheckedCondition<Options, At['conditions']>
        : unknown
    : Mistake<
        Option extends 'first'
          ? `'first' takes the first row of a list. Give the field a new name, and the list in 'from'`
          : `There is no option '${Option & string}'`
      >;
};

type OptionNames<Relation> = [Relation] extends [never]
  ? keyof Derivable<FieldOptions & Pick<JsonOptions, 'type' | 'list'>>
  : 'where' | keyof Derivable<Relation extends { readonly kind: 'many' } ? ManyOptions : RelationOptions>;

type CheckedSetting<Options, Option extends keyof Options, At extends AnySite> = [Option, Options] extends [
  Exclude<keyof ListSettings, 'sort'>,
  { readonly first: true },
]
  ? Mistake<`With 'first' it is one object, so it takes no '${Option & string}'`>
  : Refused<
      ListFault<At['target'] | (Option extends 'sort' | 'sortable' ? At['join'] : never), Option, Options[Option]>
    >;

/** A table that does not say what its conditions are takes any. */
type CheckedCondition<Options, Known> = [Known] extends [never] ? unknown : Part<CheckedWhere<Options, Known>, 'where'>;

type CheckedAdded<Field, Entry, Table, D, Tables, Name = AggregatedBy<Field>> = [Name] extends [never]
  ? unknown
  : string extends Name
    ? unknown
    : Name extends keyof Part<Entry, 'add'>
      ? unknown
      : CheckedAggregate<Field, Name & string, Site<Entry, Table, D, Tables, SourceOf<Entry, Name>>>;

type CheckedAggregate<Field, Name extends string, At extends AnySite> = [At['target']] extends [never]
  ? Mistake<`There is no relation '${Name}'${Field extends { readonly counts: string } ? ' to count' : ''}`>
  : Field extends { readonly aggregates: { readonly kind: 'sum' | 'min' | 'max' | 'avg'; readonly path: infer Path } }
    ? Path extends `${Name}.${infer Summed}`
      ? Refused<NameFault<At['target'], Summed>>
      : Mistake<`Name a field of the list too, as in '${Name}.votes'`>
    : unknown;
