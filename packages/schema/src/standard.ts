/** A JSON Schema, or a part of one. */
export type Node = boolean | { readonly [keyword: string]: unknown };

/** The part of the Standard JSON Schema interface (standardschema.dev) that is used here. */
export interface StandardJsonSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema: {
      output(options: { target: 'draft-2020-12'; libraryOptions?: Record<string, unknown> }): Record<string, unknown>;
    };
  };
}

export type OutputOf<Schema extends StandardJsonSchema> = NonNullable<Schema['~standard']['types']>['output'];
