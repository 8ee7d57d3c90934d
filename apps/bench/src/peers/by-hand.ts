import type { Order, Stamp, User } from '../data.ts';
import { type Peer, toBytes } from './peer.ts';

// Quicker than leaving a Date for JSON.stringify to find.
export const iso = (stamp: Stamp) => (typeof stamp === 'string' ? stamp : stamp.toISOString());

const flat = (user: User) => ({
  id: user.id,
  name: user.name,
  email: user.email,
  city: user.city,
  active: user.active,
  balance: user.balance,
  createdAt: iso(user.createdAt),
});

const narrow = (order: Order) => ({ id: order.id, status: order.status, placedAt: iso(order.placedAt) });

export const nested = (order: Order) => ({
  id: order.id,
  status: order.status,
  placedAt: iso(order.placedAt),
  total: order.total,
  customer: { id: order.customer.id, name: order.customer.name },
  items: order.items.map(({ sku, qty, product }) => ({
    sku,
    qty,
    product: { name: product.name, price: product.price },
  })),
});

const full = ({ id, status, placedAt, total, gift, notes, customer, items }: Order) => ({
  id,
  status,
  placedAt: iso(placedAt),
  total,
  gift,
  notes,
  customer: {
    id: customer.id,
    name: customer.name,
    email: customer.email,
    city: customer.city,
    active: customer.active,
    balance: customer.balance,
    createdAt: iso(customer.createdAt),
    bio: customer.bio,
  },
  items: items.map(({ sku, qty, price, product }) => ({
    sku,
    qty,
    price,
    product: {
      id: product.id,
      name: product.name,
      description: product.description,
      price: product.price,
      updatedAt: iso(product.updatedAt),
      merchant: { id: product.merchant.id, name: product.merchant.name, city: product.merchant.city },
    },
  })),
});

export const byHand: Peer = ({ shape, data }) =>
  ({
    'one flat': () => toBytes(JSON.stringify(flat(data as User))),
    '100 flat': () => toBytes(JSON.stringify((data as User[]).map(flat))),
    narrow: () => toBytes(JSON.stringify((data as Order[]).map(narrow))),
    nested: () => toBytes(JSON.stringify((data as Order[]).map(nested))),
    full: () => toBytes(JSON.stringify((data as Order[]).map(full))),
  })[shape];
