import { fileURLToPath } from 'node:url';
import { popcornErrors } from '@popcorn/express';
import express, { type Express } from 'express';
import { describeModels } from '../catalog.js';
import type { Database } from '../database/open.js';
import { PREFIXES } from '../dialects.js';
import { RESOURCES } from '../shop/resources.js';
import { provideContext } from './context.js';
import { openApiDocument } from './open-api.js';
import { shopRouter } from './shop-router.js';

// Relative to dist/main.js, into which this file is bundled.
const filesIn = (path: string) => express.static(fileURLToPath(new URL(path, import.meta.url)));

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
    .get(['/', '/explorer.css', '/icon.svg'], filesIn('../public'))
    .get('/explorer.js', filesIn('./browser'))
    .use(provideContext(database))
    .use(PREFIXES.rest, shopRouter('rest'))
    .use(PREFIXES.sideload, shopRouter('sideload'))
    .use(shopRouter('popcorn'))
    .use(popcornErrors());
}
