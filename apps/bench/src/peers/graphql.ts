import type { Model } from '@popcorn/core';
import {
  executeSync,
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLList,
  GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLString,
  parse,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { type Peer, toBytes } from './peer.ts';

const SCALARS: Record<string, GraphQLOutputType> = {
  string: GraphQLString,
  number: GraphQLFloat,
  boolean: GraphQLBoolean,
  date: new GraphQLScalarType({ name: 'Date', serialize: (date) => (date as Date).toISOString() }),
};

function typeOf(model: Model): GraphQLObjectType {
  const fields = Object.entries(model.fields).map(([name, field]) => {
    const type = 'target' in field ? typeOf(field.target()) : (SCALARS[field.kind] as GraphQLOutputType);
    return [name, { type: field.kind === 'many' ? new GraphQLList(type) : type }];
  });
  return new GraphQLObjectType({ name: model.name, fields: Object.fromEntries(fields) });
}

export function schemaOf(model: Model, list: boolean): GraphQLSchema {
  const type = typeOf(model);
  const fields = { rows: { type: list ? new GraphQLList(type) : type } };
  return new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) });
}

export const queryOf = (include: string) => `{rows${include.replaceAll('[', '{').replaceAll(']', '}')}}`;

export const graphqlJs: Peer = ({ model, include, data }) => {
  const args = {
    schema: schemaOf(model, Array.isArray(data)),
    document: parse(queryOf(include)),
    rootValue: { rows: data },
  };
  return () => toBytes(JSON.stringify(executeSync(args).data?.rows));
};

export const graphqlJit: Peer = ({ model, include, data }) => {
  const compiled = compileQuery(schemaOf(model, Array.isArray(data)), parse(queryOf(include)));
  if (!isCompiledQuery(compiled)) throw new Error(`graphql-jit refused the query: ${compiled.errors}`);
  const root = { rows: data };
  return () => toBytes(JSON.stringify((compiled.query(root, undefined, {}) as { data: typeof root }).data.rows));
};
