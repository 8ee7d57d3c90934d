import { createRequire } from 'node:module';
import japi from 'ts-japi';
import { toBytes } from './peer.ts';

/** By type: the attributes, and the type at the end of each relationship. Each comes after those that it refers to. */
const TYPES: Record<string, [attributes: string[], relationships: Record<string, string>]> = {
  merchant: [['name', 'city'], {}],
  product: [['name', 'price'], { merchant: 'merchant' }],
  item: [['sku', 'qty'], { product: 'product' }],
  user: [['name', 'email', 'city'], {}],
  order: [['status', 'placedAt', 'total'], { customer: 'user', items: 'item' }],
};

const registry = new (createRequire(import.meta.url)('json-api-serializer'))({ jsonapiObject: false });
const serializers = new Map<string, japi.Serializer>();

for (const [type, [attributes, related]] of Object.entries(TYPES)) {
  const relationships = Object.entries(related);
  registry.register(type, {
    whitelist: attributes,
    relationships: Object.fromEntries(relationships.map(([name, target]) => [name, { type: target }])),
  });
  const relators = relationships.map(([name, target]) => [
    name,
    new japi.Relator(async (row: Record<string, object>) => row[name], serializers.get(target) as japi.Serializer, {
      relatedName: name,
    }),
  ]);
  const projection = Object.fromEntries(attributes.map((name) => [name, 1 as const]));
  serializers.set(
    type,
    new japi.Serializer(type, { projection, relators: Object.fromEntries(relators), version: null }),
  );
}

export const jsonApiSerializer = (orders: object[]) => toBytes(JSON.stringify(registry.serialize('order', orders)));

export async function tsJapi(orders: object[]): Promise<Uint8Array> {
  return toBytes(JSON.stringify(await serializers.get('order')?.serialize(orders, { include: 3 })));
}
