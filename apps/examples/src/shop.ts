import { field, model } from '@popcorn/core';

const customers = [{ id: 7, name: 'Ada', passwordHash: 'x9$k2' }];

export const orders = [
  { id: 1, total: 42, cardToken: 'tok_1', customerId: 7, items: [{ sku: 'MUG', qty: 2 }] },
  { id: 2, total: 15, cardToken: 'tok_2', customerId: 7, items: [{ sku: 'TEA', qty: 1 }] },
];

export const Customer = model('Customer', { id: field.number(), name: field.string() }, { id: 'id' });

export const Item = model('Item', { sku: field.string(), qty: field.number() });

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    total: field.number({ include: 'default' }),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item),
    customer: field.one(() => Customer, {
      key: 'customerId',
      // One call for all the orders of a response, and none unless the client asks for `customer`.
      load: async (ids: number[]) => new Map(customers.filter(({ id }) => ids.includes(id)).map((c) => [c.id, c])),
    }),
  },
  { id: 'id' },
);
