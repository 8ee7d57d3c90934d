import { popcorn, popcornErrors } from '@popcorn/hono';
import { Hono } from 'hono';
import { Order, orders } from './shop.ts';

const app = new Hono();

app.get('/orders', popcorn(Order), (c) => c.json(orders));
app.onError(popcornErrors());

export default app;
