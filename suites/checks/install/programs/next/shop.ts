import { field, model } from '@popcorn/core';

const Customer = model('Customer', { name: field.string() });

export const Order = model('Order', {
  id: field.number({ include: 'always' }),
  total: field.number({ include: 'default' }),
  customer: field.one(() => Customer, {
    key: 'customerId',
    load: async (ids: number[]) => new Map(ids.map((id) => [id, { name: 'Ada' }])),
  }),
});

export const orders = [{ id: 1, total: 42, customerId: 7, cardToken: 'tok_1' }];
