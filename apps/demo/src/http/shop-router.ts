import { queryMany } from '@popcorn/core';
import { type PopcornOptions, popcorn, popcornErrors } from '@popcorn/express';
import { type ErrorRequestHandler, json, type RequestHandler, Router } from 'express';
import createError from 'http-errors';
import { isOutage } from '../database/open.js';
import { type Edition, optionsOf } from '../dialects.js';
import { Id, NewOrder, Page, parse } from '../shop/inputs.js';
import { placeOrder } from '../shop/place-order.js';
import { entriesOf, findRow } from '../shop/resources.js';
import { contextOf } from './context.js';

/** The whole shop in one dialect. The handlers are the same for all. */
export function shopRouter(edition: Edition): Router {
  const { dialect, prefix, resources } = edition;
  const router = Router();
  const options: PopcornOptions = { ...optionsOf(edition), context: (_req, res) => contextOf(res) };

  router.post('/orders', popcorn(resources.orders, options), json(), async (req, res) => {
    if (!req.is('json')) throw createError(415, 'Send the order as JSON, with Content-Type: application/json.');
    const context = contextOf(res);
    const id = await placeOrder(context.db, parse(NewOrder, req.body));
    const order = await findRow(context, 'orders', res.locals.selection, id);
    res.status(201).location(`${prefix}/orders/${id}`).json(order);
  });

  for (const [name, model] of entriesOf(resources)) {
    const list = popcorn(model, { ...options, ...optionsOf(edition, name) });
    const checks = edition.paging === 'headers' ? [checkPage] : [];
    router.get(`/${name}`, ...checks, list, (_req, res) => res.json(queryMany(model)));

    router.get(`/${name}/:id`, popcorn(model, options), async (req, res) => {
      const id = /^\d+$/.test(req.params.id as string) ? Id.safeParse(Number(req.params.id)).data : undefined;
      const row = id && (await findRow(contextOf(res), name, res.locals.selection, id));
      if (!row) throw createError(404, `There is no such ${model.name.toLowerCase()}.`);
      res.json(row);
    });

    router.all(`/${name}`, allowOnly(name === 'orders' ? 'GET, HEAD, POST' : 'GET, HEAD'));
    router.all(`/${name}/:id`, allowOnly('GET, HEAD'));
  }

  router.use(notFound, markOutage, popcornErrors({ dialect }));
  return router;
}

/** Popcorn checks these too, but allows a `limit` of 0, and has other words than these routes' clients expect. */
const checkPage: RequestHandler = (req, _res, next) => {
  // An export's limit may pass that of a page.
  if (req.query.format === undefined) parse(Page, req.query);
  next();
};

function allowOnly(methods: string): RequestHandler {
  return () => {
    throw createError(405, `This route takes ${methods}.`, { headers: { Allow: methods } });
  };
}

const notFound: RequestHandler = () => {
  throw createError(404, 'There is no such route. /openapi.json lists them all.');
};

const markOutage: ErrorRequestHandler = (error, _req, _res, next) => {
  if (!isOutage(error)) return next(error);
  const cause = `The database is unreachable: ${error.cause.message || error.cause.code}`;
  next(createError(503, cause, { headers: { 'Retry-After': '1' } }));
};
