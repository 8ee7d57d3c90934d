import { popcorn } from '@popcorn/fastify';
import fastify from 'fastify';
import { Order, orders } from './shop.ts';

const querystring = {
  type: 'object',
  properties: { page: { type: 'integer' } },
  patternProperties: { '^(include|fields)\\b|^(limit|offset|sort|filter):': {} },
  additionalProperties: false,
};

export const app = fastify({ ajv: { customOptions: { removeAdditional: false } } });

app.get('/orders', { schema: { querystring }, preHandler: popcorn(Order) }, async () => orders);
