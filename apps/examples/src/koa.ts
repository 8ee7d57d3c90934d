import Router from '@koa/router';
import { popcorn, popcornErrors } from '@popcorn/koa';
import Koa from 'koa';
import { Order, orders } from './shop.ts';

const router = new Router();
router.get('/orders', popcorn(Order), (ctx) => {
  ctx.body = orders;
});

export const app = new Koa().use(popcornErrors()).use(router.routes());

if (import.meta.main) app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
