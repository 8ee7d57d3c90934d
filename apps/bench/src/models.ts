import { field, model } from '@popcorn/core';

/** The shop's models, with timestamps held as Dates or as text. Each call makes models of its own. */
export function makeModels(dates: boolean) {
  const stamp = (include?: 'default') => (dates ? field.date({ include }) : field.string({ include }));
  const User = model(
    'User',
    {
      id: field.number(),
      name: field.string(),
      email: field.string(),
      city: field.string(),
      active: field.boolean(),
      balance: field.number(),
      createdAt: stamp(),
      bio: field.string(),
      passwordHash: field.string({ include: 'never' }),
    },
    { id: 'id' },
  );
  const Merchant = model('Merchant', { id: field.number(), name: field.string(), city: field.string() }, { id: 'id' });
  const Product = model(
    'Product',
    {
      id: field.number(),
      name: field.string(),
      description: field.string(),
      price: field.number(),
      updatedAt: stamp(),
      merchant: field.one(() => Merchant),
    },
    { id: 'id' },
  );
  const Item = model('Item', {
    sku: field.string(),
    qty: field.number(),
    price: field.number(),
    product: field.one(() => Product),
  });
  const Order = model(
    'Order',
    {
      id: field.number({ include: 'always' }),
      status: field.string({ include: 'default' }),
      placedAt: stamp('default'),
      total: field.number(),
      gift: field.boolean(),
      notes: field.string({ nullable: true }),
      cardToken: field.string({ include: 'never' }),
      customer: field.one(() => User),
      items: field.many(() => Item),
    },
    { id: 'id' },
  );
  return { User, Order, Item };
}
