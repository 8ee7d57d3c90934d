export type Row = Record<string, unknown>;
export type Where = Record<string, unknown>;

interface Delegate {
  findMany(args: object): Promise<Row[]>;
  groupBy(args: object): Promise<Row[]>;
}

/** A client or a transaction. Prisma has no public way to ask what one hides, so this file alone reads its insides. */
export interface Client {
  readonly _globalOmit?: Record<string, Record<string, boolean> | undefined>;
  readonly _previewFeatures: readonly string[];
  readonly _extensions: {
    getAllQueryCallbacks(model: string, operation: string): unknown[];
    getAllComputedFields(model: string): object | undefined;
  };
}

/** Also false for a client whose insides have changed, since what it hides would then be exposed. */
export function isClient(value: unknown): value is Client {
  const client = value as Partial<Client> | undefined;
  return typeof client?._extensions?.getAllQueryCallbacks === 'function' && '_globalOmit' in client;
}

const propertyOf = (model: string) => model.charAt(0).toLowerCase() + model.slice(1);

export function delegateOf(client: Client, model: string): Delegate {
  const delegate = (client as unknown as Record<string, Delegate | undefined>)[propertyOf(model)];
  if (delegate) return delegate;
  throw new TypeError(
    `The Prisma client has no model ${model}. Run "prisma generate", and use the same schema's client.`,
  );
}

/** The same object for a client and its transactions, and another for each extended client. */
export const identityOf = (client: Client): object => client._extensions;

export const isOmitted = (client: Client, model: string, column: string) =>
  client._globalOmit?.[propertyOf(model)]?.[column] === true;

/** The fields that result extensions add or replace. */
export const computedFields = (client: Client, model: string) =>
  Object.keys(client._extensions.getAllComputedFields(model) ?? {});

/** A query extension, as for soft deletion, sees only the model and the operation that a call starts with. */
export const isIntercepted = (client: Client, model: string) =>
  ['findMany', 'groupBy'].some((each) => client._extensions.getAllQueryCallbacks(propertyOf(model), each).length > 0);

export const hasJoins = (client: Client) => client._previewFeatures.includes('relationJoins');

/** For a query with a nested `select` whose values must be exact. */
export const withoutJoins = (client: Client) => (hasJoins(client) ? { relationLoadStrategy: 'query' } : {});
