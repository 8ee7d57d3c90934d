// Each kind of route, beside the code that one would write by hand for the same bytes.
import { type EndpointOptions, endpoint, field, type Model, model, union } from '@popcorn/core';
import { asciiOnly, makeOrders, type Order, type User } from '../data.ts';
import { makeModels } from '../models.ts';
import { iso, nested } from '../peers/by-hand.ts';
import { maskOf } from '../peers/json-mask.ts';
import { toBytes } from '../peers/peer.ts';
import { NESTED } from '../workloads.ts';
import { throughNest } from './classes.ts';

export type Work = () => Uint8Array | Promise<Uint8Array>;

export interface Cell {
  readonly route: string;
  /** Whether it counts toward the geometric mean. */
  readonly counted: boolean;
  readonly popcorn: Work;
  readonly byHand: Work;
  readonly jsonMask?: Work;
}

const json = (value: unknown) => toBytes(JSON.stringify(value));

function serve(of: Model | undefined, rows: unknown, options: EndpointOptions = {}, own = `include=${NESTED}`): Work {
  const route = endpoint(of, { envelope: false, ...options });
  // The other parameter makes Popcorn cut out and hash its own anew each time.
  const query = `page=1&${own}`;
  return () => route.render(route.select({ query }), rows);
}

/** With `mixed`, the data has Dates and text outside Latin-1. Without, it has neither. */
export async function makeCells(mixed: boolean): Promise<Cell[]> {
  const made = makeOrders(200, mixed);
  const orders = mixed ? made : asciiOnly(made);
  const { Order, User, Item } = makeModels(mixed);
  const byHand = () => json(orders.map(nested));
  const cell = (route: string, popcorn: Work, hand: Work = byHand, counted = true) => ({
    route,
    counted,
    popcorn,
    byHand: hand,
  });

  const success = (data: unknown) => ({ ok: true, data });
  const Open = model('Order', { cardToken: field.string({ include: 'never' }) }, { open: true });
  const first = orders[0] as Order;
  return [
    cell('closed model', serve(Order, orders)),
    cell('with a `success` envelope', serve(Order, orders, { envelope: { success } }), () =>
      json(success(orders.map(nested))),
    ),
    cell('open model', serve(Open, orders)),
    { ...cell('no model', serve(undefined, orders)), jsonMask: maskOf(NESTED, orders) },
    cell('a loader', ...loaded(Order, User, orders)),
    cell('side-loaded', serve(Order, orders, { dialect: 'sideload' }, SIDELOADED), () => json(sideloaded(orders))),
    cell('one row', serve(Order, first), () => json(nested(first))),
    cell('NestJS classes, through Nest', ...(await throughNest(orders)), false),
    cell('a union', ...united(Order, orders), false),
    cell('arguments', ...arranged(Order, Item, orders), false),
  ];
}

function loaded(Order: Model, User: Model, orders: Order[]): [Work, Work] {
  const stored = new Map(orders.map(({ customer }) => [customer.id, customer]));
  const load = async (ids: number[]) => new Map(ids.map((id) => [id, stored.get(id) as User]));
  const rows = orders.map(({ id, status, placedAt, total, customer, items }) => {
    return { id, status, placedAt, total, customerId: customer.id, items };
  });
  const Loaded = model('Order', { customer: field.one(() => User, { key: 'customerId', load }) }, { extends: Order });
  const byHand = async () => {
    const customers = await load([...new Set(rows.map(({ customerId }) => customerId))]);
    return json(
      rows.map(({ id, status, placedAt, total, customerId, items }) => {
        const customer = customers.get(customerId) as User;
        return {
          id,
          status,
          placedAt: iso(placedAt),
          total,
          customer: { id: customer.id, name: customer.name },
          items: items.map(line),
        };
      }),
    );
  };
  return [serve(Loaded, rows), byHand];
}

const line = ({ sku, qty, product }: Order['items'][number]) => ({
  sku,
  qty,
  product: { name: product.name, price: product.price },
});

const SIDELOADED = 'fields=total&fields:customer=name&fields:items=sku,qty&fields:items.product=name,price';

function sideloaded(orders: Order[]) {
  const users = new Map<number, object>();
  const products = new Map<number, object>();
  const collection = orders.map(({ id, status, placedAt, total, customer, items }) => {
    if (!users.has(customer.id)) users.set(customer.id, { type: 'User', id: customer.id, name: customer.name });
    const lines = items.map(({ sku, qty, product }) => {
      if (!products.has(product.id)) {
        products.set(product.id, { type: 'Product', id: product.id, name: product.name, price: product.price });
      }
      return { sku, qty, product: { type: 'Product', id: product.id } };
    });
    return {
      type: 'Order',
      id,
      status,
      placedAt: iso(placedAt),
      total,
      customer: { type: 'User', id: customer.id },
      items: lines,
    };
  });
  return { collection, included: { User: [...users.values()], Product: [...products.values()] } };
}

function united(Order: Model, orders: Order[]): [Work, Work] {
  const Refund = model('Refund', { id: field.number(), total: field.number() });
  const Entry = union('Entry', { order: Order, refund: Refund }, { by: 'kind' });
  const rows = orders.map((order, index) => ({ kind: index % 4 ? 'order' : 'refund', ...order }));
  const entry = ({ kind, id, status, placedAt, total, customer, items }: (typeof rows)[number]) =>
    kind === 'refund'
      ? { kind, id, total }
      : {
          kind,
          id,
          status,
          placedAt: iso(placedAt),
          total,
          customer: { id: customer.id, name: customer.name },
          items: items.map(line),
        };
  return [serve(Entry, rows), () => json(rows.map(entry))];
}

function arranged(Order: Model, Item: Model, orders: Order[]): [Work, Work] {
  const items = field.many(() => Item, { maxLimit: 10, sortable: ['price'], filterable: ['qty'] });
  const query = `include=${NESTED}&filter:items[qty][gt]=1&sort:items=-price&limit:items=3`;
  const byHand = ({ id, status, placedAt, total, customer, items }: Order) => {
    const kept = items.filter(({ qty }) => qty > 1).sort((a, b) => b.price - a.price);
    return {
      id,
      status,
      placedAt: iso(placedAt),
      total,
      customer: { id: customer.id, name: customer.name },
      items: kept.slice(0, 3).map(line),
    };
  };
  return [serve(model('Order', { items }, { extends: Order }), orders, {}, query), () => json(orders.map(byHand))];
}
