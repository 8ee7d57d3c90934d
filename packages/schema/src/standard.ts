/** A JSON Schema, or a part of one. */
export type Node = boolean | Keywords;
export type Keywords = { readonly [keyword: string]: unknown };

interface ConversionOptions {
  target: 'draft-2020-12';
  libraryOptions?: Record<string, unknown>;
}

/** The part of the Standard JSON Schema interface (standardschema.dev) that is used here. */
export interface StandardJsonSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema: {
      input?(options: ConversionOptions): Record<string, unknown>;
      output(options: ConversionOptions): Record<string, unknown>;
    };
  };
}

/** JSON Schema itself. A library's schema that lacks the interface above may look like it, and is not. */
export type JsonSchema = object & { readonly '~standard'?: undefined };

export type OutputOf<Schema extends StandardJsonSchema> = NonNullable<Schema['~standard']['types']>['output'];
