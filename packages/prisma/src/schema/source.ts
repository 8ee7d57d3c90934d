// What the generator writes. Prisma's client keeps none of it at run time.

export interface ColumnFacts {
  /** `Int`, `String` and so on, or the name of an enum. */
  readonly type: string;
  /** The name after `@db.`, and its first argument. */
  readonly native?: string;
  readonly precision?: number;
  /** The name in `@map`. */
  readonly dbName?: string;
  readonly nullable?: true;
  readonly list?: true;
  readonly values?: readonly string[];
}

export interface RelationFacts {
  readonly kind: 'one' | 'many';
  readonly target: string;
  readonly required: boolean;
  readonly key: readonly string[];
  /** An implicit many-to-many relation has none. */
  readonly references?: readonly string[];
  /** The target's field for the same relation, unless that is `@ignore`d. */
  readonly back?: string;
}

export interface ModelFacts {
  /** The table's name. A file from an earlier version of the generator lacks it. */
  readonly dbName?: string;
  readonly dbSchema?: string;
  readonly primaryKey: readonly string[];
  readonly columns: { readonly [name: string]: ColumnFacts };
  readonly relations: { readonly [name: string]: RelationFacts };
}

/** One property of the generated `schema`. */
export interface Source {
  readonly name: string;
  readonly provider: string;
  readonly models: object;
}
