import { endpoint } from '@popcorn/core';
import { parse, validate } from 'graphql';
import { makeModels } from './models.ts';
import { queryOf, schemaOf } from './peers/graphql.ts';
import { race } from './timing.ts';

const SCALARS = ['id', 'status', 'placedAt', 'total', 'gift', 'notes'];
const CUSTOMER = ['id', 'name', 'email', 'city', 'active'];
const ITEMS = 'items[sku,qty,price,product[id,name,price]]';

function orders<Item>(items: readonly Item[]): Item[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((first, index) => orders(items.toSpliced(index, 1)).map((rest) => [first, ...rest]));
}

/** Nanoseconds to parse and resolve an include of 20 names that is in no cache, and for graphql-js to do the same. */
export async function measureCold(): Promise<{ popcorn: number; graphql: number }> {
  const { Order } = makeModels(true);
  // 86,400 spellings, where a route remembers a few hundred.
  const includes = orders(SCALARS).flatMap((root) =>
    orders(CUSTOMER).map((own) => `[${root},customer[${own}],${ITEMS}]`),
  );
  const flat = (text: string): string => JSON.parse(JSON.stringify(text));
  const queries = includes.map((include) => flat(`include=${include}`));
  const documents = includes.map((include) => flat(queryOf(include)));
  const route = endpoint(Order);
  const schema = schemaOf(Order, true);
  if (route.select({ query: queries[0] }).ignored.length + validate(schema, parse(documents[0] as string)).length > 0) {
    throw new Error('The cold include is not valid.');
  }

  let turn = 0;
  const [popcorn = 0, graphql = 0] = await race([
    () => route.select({ query: queries[turn++ % queries.length] }),
    () => validate(schema, parse(documents[turn++ % documents.length] as string)),
  ]);
  return { popcorn, graphql };
}
