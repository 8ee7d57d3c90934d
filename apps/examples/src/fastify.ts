import { popcorn, popcornErrors } from '@popcorn/fastify';
import fastify from 'fastify';
import { Order, orders } from './shop.ts';

export const app = fastify();

app.setErrorHandler(popcornErrors());
app.get('/orders', { preHandler: popcorn(Order) }, async () => orders);

if (import.meta.main) await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' });
