import { popcornErrors } from '@popcorn/express';
import express, { type Express } from 'express';
import type { Database } from '../database/open.js';
import { EDITIONS, JSON_API_EDITION, PLAIN_EDITIONS, RESOURCES } from '../dialects.js';
import { entriesOf } from '../shop/resources.js';
import { describeModels } from './catalog.js';
import { provideContext } from './context.js';
import { explorerRouter } from './explorer.js';
import { openApiDocument } from './open-api.js';
import { shopRouter } from './shop-router.js';

export function createApp(database: Database): Express {
  const document = openApiDocument(PLAIN_EDITIONS);
  const jsonApiDocument = openApiDocument([JSON_API_EDITION]);
  const catalog = describeModels(entriesOf(RESOURCES));

  const app = express()
    .disable('x-powered-by')
    .use((_req, res, next) => {
      res.set({ 'Content-Security-Policy': "default-src 'self'", 'X-Content-Type-Options': 'nosniff' });
      next();
    })
    .get('/openapi.json', (_req, res) => res.json(document))
    .get('/jsonapi/openapi.json', (_req, res) => res.json(jsonApiDocument))
    .get('/catalog.json', (_req, res) => res.json(catalog))
    .use(explorerRouter())
    .use(provideContext(database));
  // The edition without a prefix answers every path, so it comes last.
  for (const edition of EDITIONS.toReversed()) app.use(edition.prefix || '/', shopRouter(edition));
  return app.use(popcornErrors());
}
