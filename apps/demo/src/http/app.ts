import { popcornErrors } from '@popcorn/express';
import express, { type Express } from 'express';
import type { Database } from '../database/open.js';
import { PREFIXES } from '../dialects.js';
import { RESOURCES } from '../shop/resources.js';
import { describeModels } from './catalog.js';
import { provideContext } from './context.js';
import { explorerRouter } from './explorer.js';
import { openApiDocument } from './open-api.js';
import { shopRouter } from './shop-router.js';

export function createApp(database: Database): Express {
  const document = openApiDocument();
  const catalog = describeModels(RESOURCES);

  return express()
    .disable('x-powered-by')
    .use((_req, res, next) => {
      res.set({ 'Content-Security-Policy': "default-src 'self'", 'X-Content-Type-Options': 'nosniff' });
      next();
    })
    .get('/openapi.json', (_req, res) => res.json(document))
    .get('/catalog.json', (_req, res) => res.json(catalog))
    .use(explorerRouter())
    .use(provideContext(database))
    .use(PREFIXES.rest, shopRouter('rest'))
    .use(PREFIXES.sideload, shopRouter('sideload'))
    .use(shopRouter('popcorn'))
    .use(popcornErrors());
}
