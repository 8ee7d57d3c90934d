import { popcorn, popcornErrors } from '@popcorn/express';
import express from 'express';
import { Order, orders } from './shop.ts';

export const app = express();

app.get('/orders', popcorn(Order), (_req, res) => {
  res.json(orders);
});
app.use(popcornErrors());

if (import.meta.main) app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
