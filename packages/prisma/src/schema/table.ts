import type { Column, Relation, Table } from '@popcorn/core/orm';
import { type Client, computedFields, extendsAny, identityOf, isOmitted } from '../client.js';
import { describeColumn, survivesJoin } from './column.js';
import type { ModelFacts, RelationFacts, Source } from './source.js';

export interface PrismaRelation extends Relation {
  readonly back?: string;
  target(): PrismaTable;
}

export interface PrismaTable extends Table {
  readonly source: Source;
  readonly facts: ModelFacts;
  readonly relations: ReadonlyMap<string, PrismaRelation>;
  /** An extension sees only the calls that start at its model, so only the model's own `findMany` tells its rows. */
  readonly isExtended: boolean;
}

const LISTING = ['findMany', 'groupBy', 'aggregate'];
const FINDING = ['findMany', 'findFirst', 'findFirstOrThrow', 'findUnique', 'findUniqueOrThrow'];
const COMPUTED: Column = { type: 'computed', kind: undefined, nullable: true, hiddenBy: 'being a result extension' };

const known = new WeakMap<object, WeakMap<object, Map<string, PrismaTable>>>();

/** A model as one client sees it, or as the schema has it where there is no client yet. */
export function tableOf(client: Client | undefined, source: Source): PrismaTable {
  const byClient = known.get(source.models) ?? new WeakMap<object, Map<string, PrismaTable>>();
  const identity = client ? identityOf(client) : source.models;
  const tables = byClient.get(identity) ?? new Map<string, PrismaTable>();
  let table = tables.get(source.name);
  if (!table) {
    table = describeTable(client, source);
    known.set(source.models, byClient.set(identity, tables.set(source.name, table)));
  }
  return table;
}

export function sourceIn(given: unknown, label: string): Source {
  const { name, models } = (given ?? {}) as Partial<Source>;
  if (typeof name === 'string' && models && Object.hasOwn(models, name)) return given as Source;
  throw new TypeError(`${label} must be a model of the schema that the popcorn-prisma generator writes: schema.Post.`);
}

function describeTable(client: Client | undefined, source: Source): PrismaTable {
  const { name, provider, models } = source;
  const facts = (models as Record<string, ModelFacts>)[name] as ModelFacts;
  const computed = client ? computedFields(client, name) : [];
  const columns = new Map<string, Column>();
  for (const [property, each] of Object.entries(facts.columns)) {
    columns.set(property, {
      ...describeColumn(each, provider),
      ...(computed.includes(property) && { opaque: true, storage: undefined }),
      ...(client && isOmitted(client, name, property) && { hiddenBy: `the client's "omit"` }),
    });
  }
  for (const property of computed) if (!columns.has(property)) columns.set(property, COMPUTED);

  const describeRelation = ({ target, ...relation }: RelationFacts): PrismaRelation => {
    const mayHide = client !== undefined && extendsAny(client, target, LISTING);
    return {
      ...relation,
      target: () => tableOf(client, { ...source, name: target }),
      // What a handler includes has not been through the extension.
      ...(mayHide && { ignoresRow: true, mayHide }),
    };
  };
  const relations = new Map(Object.entries(facts.relations).map(([each, given]) => [each, describeRelation(given)]));
  const isExtended = client !== undefined && extendsAny(client, name, LISTING);
  const isReadWhole = client !== undefined && extendsAny(client, name, FINDING);
  return { name, source, facts, columns, relations, primaryKey: facts.primaryKey, isExtended, isReadWhole };
}

/** Whether a `select` comes through `relationJoins` unchanged. */
export function survivesJoins({ facts, columns, relations }: PrismaTable, select: object): boolean {
  return Object.entries(select).every(([name, nested]) => {
    const [column, target] = [facts.columns[name], relations.get(name)?.target()];
    if (target) return survivesJoins(target, nested.select);
    // There is no telling here which columns a result extension reads.
    return column !== undefined && survivesJoin(column) && !columns.get(name)?.opaque;
  });
}
