/**
 * A Schema Object.
 *
 * @example
 * const total: Schema = { type: 'integer' };
 */
export type Schema = { [keyword: string]: unknown };

/** `'3.0'` is for tools that do not read 3.1 yet. */
export type OpenApiVersion = '3.0' | '3.1';

/** A Parameter Object that Popcorn wrote. */
export interface Parameter {
  name: string;
  in: 'query' | 'header';
  required: false;
  description: string;
  schema: Schema;
  allowReserved?: boolean;
  allowEmptyValue?: boolean;
  style?: 'deepObject';
  explode?: boolean;
  example?: unknown;
}

/** Schemas by media type. */
export type Content = Record<string, { schema: Schema }>;

/** A Response Object. */
export interface OperationResponse {
  description: string;
  headers?: Record<string, { description: string; schema: Schema }>;
  content?: Content;
}

/**
 * An Operation Object. The application's own parameters, responses and other keys are in it as they were given.
 *
 * @example
 * const get: Operation = api.operation(endpoint(Order));
 */
export interface Operation {
  parameters: Parameter[];
  responses: Record<string, OperationResponse>;
  [key: string]: unknown;
}

/** What a route's endpoint cannot know: what its handler returns. */
export interface BodyOptions {
  /** `true` for a list of rows, `false` for one. Left out: a page if the route has `list`, or else either, or null. */
  readonly list?: boolean;
  /** The handler may return null. */
  readonly nullable?: boolean;
  /** For a route with `at`: the schemas of the wrapper's other properties. */
  readonly wrapper?: Readonly<Record<string, Schema>>;
  /** For a route with the application's own envelope: its shapes. One left out is described as any JSON. */
  readonly envelope?: {
    readonly success?: (data: Schema) => Schema;
    readonly error?: Schema;
  };
}

/**
 * What the handler returns, and any keys of an Operation Object.
 *
 * @example
 * const options: OperationOptions = { list: true, errors: [404], summary: 'List orders' };
 */
export interface OperationOptions extends BodyOptions {
  /** The success status, or several. Default 200. */
  readonly status?: number | readonly number[];
  /** The statuses, besides 400, that Popcorn's error handler answers for this route. */
  readonly errors?: readonly (number | '4XX' | '5XX' | 'default')[];

  /** Listed before Popcorn's. One with the same name and place replaces Popcorn's. */
  readonly parameters?: readonly object[];
  /** Added to Popcorn's. For a status that both have, the keys given here win. */
  readonly responses?: Readonly<Record<string, object>>;
  readonly operationId?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  readonly requestBody?: object;
  readonly security?: readonly object[];
  readonly servers?: readonly object[];
  readonly callbacks?: object;
  readonly externalDocs?: object;
  readonly [extension: `x-${string}`]: unknown;
}
