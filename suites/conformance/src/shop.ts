import { field, model } from '@popcorn/core';

/** Held wherever a client must not reach. */
export const SECRET = 'hunter2-7f3a';

const Merchant = model(
  'Merchant',
  { id: field.number(), name: field.string(), iban: field.string({ include: 'never' }) },
  { id: 'id' },
);

const Product = model(
  'Product',
  {
    id: field.number({ include: 'default' }),
    name: field.string({ include: 'default' }),
    weight: field.number(),
    merchant: field.one(() => Merchant),
  },
  { id: 'id' },
);

const Item = model('Item', {
  sku: field.string({ include: 'default' }),
  qty: field.number({ include: 'default' }),
  product: field.one(() => Product),
});

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    total: field.number({ include: 'default' }),
    notes: field.string(),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item, { defaults: '[sku]' }),
  },
  { id: 'id' },
);

const mug = { id: 33, name: 'Mug', weight: 0.4, cost: SECRET, merchant: { id: 5, name: 'Kiln', iban: SECRET } };

export const order = {
  id: 1,
  total: 42,
  notes: 'Gift',
  cardToken: SECRET,
  items: [{ sku: 'A', qty: 2, product: mug }],
};

/** The body of an error in the `popcorn` dialect. */
export const failed = (Code: string, Message: string) => ({ Success: false, Error: { Code, Message } });

export const INTERNAL = failed('internal_error', 'The server could not complete the request.');
export const UNCLOSED = 'Invalid include at position 3: the "[" at position 0 is not closed. Add "]".';
export const JSON_HEADERS = { 'Content-Type': 'application/json' };
