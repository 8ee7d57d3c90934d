import { field, model } from '@popcorn/core';

const Item = model('Item', { sku: field.string(), qty: field.number() });
export const Order = model('Order', {
  id: field.number(),
  cardToken: field.string({ include: 'never' }),
  items: field.many(() => Item),
});

export const rows = [{ id: 1, cardToken: 'secret', items: [{ sku: 'A-1', qty: 2 }] }];

/** Prints the answers to a good include and a bad one. */
export async function report(base: string) {
  for (const include of ['[id,cardToken,items[sku]]', '[id']) {
    const response = await fetch(`${base}/orders?include=${include}`);
    console.log(response.status, await response.text());
  }
}
