import { field, model } from '@popcorn/core';

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    total: field.number({ include: 'default' }),
    名前: field.string(),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item),
    customer: field.one(() => Customer, { key: 'customerId', load: async () => new Map([['__proto__', customer]]) }),
  },
  { id: 'id' },
);
const Item = model('Item', { sku: field.string(), qty: field.number() });
const Customer = model(
  'Customer',
  { id: field.string(), name: field.string(), orders: field.many(() => Order) },
  { id: 'id' },
);

export const orders = [1, 2].map((id) => ({
  id,
  total: id * 10,
  名前: '贈り物',
  cardToken: 'secret',
  customerId: '__proto__',
  items: [{ sku: 'A-1', qty: id }],
}));
const customer = { id: '__proto__', name: 'Ada', orders };

/** What the server and the client each have to be told, by the prefix of the routes. */
export const STYLES = {
  popcorn: { server: {}, client: {} },
  rest: { server: { dialect: 'rest' }, client: { dialect: 'rest' } },
  sideload: { server: { dialect: 'sideload' }, client: { dialect: 'sideload' } },
  bare: { server: { envelope: false }, client: { envelope: false } },
  own: {
    server: { envelope: { success: (result) => ({ result }), error: (fault) => ({ fault }) } },
    client: { envelope: { success: (body) => body.result, error: (body) => body.fault } },
  },
};

function find({ params }) {
  const order = orders.find(({ id }) => `${id}` === params.id);
  if (!order) throw Object.assign(new Error(`There is no order ${params.id}.`), { status: 404 });
  return order;
}

/** Each handler takes `{ params, body }` and gives its payload, or nothing for a 204. */
export const ROUTES = Object.entries(STYLES).flatMap(([prefix, { server }]) =>
  [
    ['get', '/orders', () => orders],
    ['get', '/orders/:id', find],
    ['patch', '/orders/:id', (request) => ({ ...find(request), ...request.body })],
    ['delete', '/orders/:id', () => undefined],
    ['get', '/nothing', () => null],
    ['get', '/broken', () => Promise.reject(new Error('The password is wrong.'))],
    ['get', '/page', () => ({ page: { rows: orders, next: 'b' }, count: 2 }), { at: 'page.rows' }],
  ].map(([method, path, handle, more]) => ({
    method,
    path: `/${prefix}${path}`,
    handle,
    model: Order,
    options: { ...server, ...more },
  })),
);
