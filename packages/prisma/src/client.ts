export type Row = Record<string, unknown>;
export type Where = Record<string, unknown>;

interface Delegate {
  findMany(args: object): Promise<Row[]>;
  groupBy(args: object): Promise<Row[]>;
  aggregate(args: object): Promise<Row>;
}

/** A client or a transaction. Prisma has no public way to ask what one hides, so this file alone reads its insides. */
export interface Client {
  $queryRawUnsafe(sql: string, ...values: unknown[]): Promise<Row[]>;
  readonly $connect?: unknown;
  readonly _clientVersion: string;
  readonly _activeProvider: string;
  readonly _engineConfig?: { adapter?: { adapterName?: string; options?: { schema?: string } } };
  readonly _globalOmit?: Record<string, Record<string, boolean> | undefined>;
  readonly _previewFeatures: readonly string[];
  readonly _extensions: {
    getAllQueryCallbacks(model: string, operation: string): unknown[];
    getAllModelExtensions(model: string): object | undefined;
    getAllComputedFields(model: string): object | undefined;
  };
}

/** `undefined` for what is no Prisma client. One whose insides differ is refused, since what it hides would be exposed. */
export function asClient(value: unknown): Client | undefined {
  const client = value as Partial<Client> | undefined;
  if (typeof client?._clientVersion !== 'string') return undefined;
  const [major = 0, minor = 0] = client._clientVersion.split('.').map(Number);
  const isKnown = typeof client._extensions?.getAllQueryCallbacks === 'function' && '_globalOmit' in client;
  if (isKnown && (major > 6 || (major === 6 && minor >= 16))) return client as Client;
  throw new TypeError(
    `@popcorn/prisma supports Prisma 7, and Prisma 6 from 6.16 with a driver adapter. This client is of ${client._clientVersion}.`,
  );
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

export const isTransaction = (client: Client) => client.$connect === undefined;

export const isOmitted = (client: Client, model: string, column: string) =>
  client._globalOmit?.[propertyOf(model)]?.[column] === true;

/** The fields that result extensions add or replace. */
export const computedFields = (client: Client, model: string) =>
  Object.keys(client._extensions.getAllComputedFields(model) ?? {});

/** Whether a query extension sees one of these operations, or a model extension replaces it. */
export function extendsAny({ _extensions }: Client, model: string, operations: readonly string[]): boolean {
  const replaced = _extensions.getAllModelExtensions(model) ?? {};
  return operations.some(
    (each) => each in replaced || _extensions.getAllQueryCallbacks(propertyOf(model), each).length > 0,
  );
}

/** Prisma lists the preview feature also for the databases on which it refuses to use it. */
export const hasJoins = (client: Client) =>
  client._previewFeatures.includes('relationJoins') && !/^sql(ite|server)$/.test(client._activeProvider);

/** For a query with a nested `select` whose values must be exact. */
export const withoutJoins = (client: Client) => (hasJoins(client) ? { relationLoadStrategy: 'query' } : {});

const MOST_VALUES: Record<string, number> = { sqlite: 999, sqlserver: 2098 };

/** How many values a `where` may bind. The page takes two more. */
export function mostValues({ _engineConfig, _activeProvider }: Client): number {
  const isD1 = _engineConfig?.adapter?.adapterName?.startsWith('@prisma/adapter-d1');
  return (isD1 ? 98 : (MOST_VALUES[_activeProvider] ?? 32_766)) - 2;
}

/** Where PostgreSQL's tables are, unless a model has `@@schema`. */
export const defaultSchema = (client: Client) => client._engineConfig?.adapter?.options?.schema ?? 'public';
