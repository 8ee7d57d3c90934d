import { popcorn } from '@popcorn/hono';
import { Hono } from 'hono';
import { cache } from 'hono/cache';
import { Order } from './shop.ts';

let queries = 0;
const findOrders = () => [{ id: ++queries, total: 42 }];

const app = new Hono();

app.get('/orders', cache({ cacheName: 'orders', cacheControl: 'max-age=60', vary: 'Popcorn-Include', wait: true }));
app.get('/orders', popcorn(Order), (c) => c.json(findOrders()));

export default app;
