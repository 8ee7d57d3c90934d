import { field, model } from '../src/index.js';

export const Merchant = model('Merchant', { id: field.number(), name: field.string() }, { id: 'id' });

export const Product = model(
  'Product',
  {
    id: field.number({ include: 'default' }),
    name: field.string({ include: 'default' }),
    weight: field.number(),
    cost: field.number({ include: 'never' }),
    merchant: field.one(() => Merchant),
  },
  { id: 'id' },
);

export const Item = model('Item', {
  sku: field.string({ include: 'default' }),
  qty: field.number(),
  product: field.one(() => Product),
});

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    total: field.number({ include: 'default' }),
    notes: field.string(),
    meta: field.json(),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item),
  },
  { id: 'id' },
);

export const product = { id: 33, name: 'Kettle', weight: 2, cost: 5, merchant: { id: 7, name: 'Acme' } };

export const order = {
  items: [{ sku: 'K-1', qty: 3, product }],
  cardToken: 'SECRET',
  undeclared: 'SECRET',
  meta: { gift: true },
  notes: 'Ring twice',
  total: 30,
  id: 1,
};
