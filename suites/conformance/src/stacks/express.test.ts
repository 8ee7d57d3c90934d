import { Readable } from 'node:stream';
import { popcorn } from '@popcorn/express';
import apicache from 'apicache';
import compression from 'compression';
import cookieSession from 'cookie-session';
import cors from 'cors';
import express5 from 'express';
import mung from 'express-mung';
import validator from 'express-openapi-validator';
import session from 'express-session';
import { logger } from 'express-winston';
import express4 from 'express4';
import morgan from 'morgan';
import responseTime from 'response-time';
import routeCache from 'route-cache';
import { createLogger } from 'winston';
import { listen } from '../serve.js';
import { compareStacks, hide, hideInText, majorsInTurn } from './compare.js';

const wraps = (method, change) => ({
  make: (saw) => (_req, res, next) => {
    const original = res[method];
    res[method] = (body) => {
      saw(body);
      return original.call(res, change(body));
    };
    next();
  },
});

const signsIn = (req, _res, next) => {
  req.session.user = 1;
  next();
};

const apiSpec = {
  openapi: '3.0.3',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/': {
      get: {
        parameters: [{ name: 'include', in: 'query', allowReserved: true, schema: { type: 'string' } }],
        responses: { 200: { description: 'OK', content: { 'application/json': { schema: { type: 'object' } } } } },
      },
    },
  },
};

const layers = {
  compression: { make: () => compression({ threshold: 0 }) },
  'express-session': { make: () => [session({ secret: 'test', resave: false, saveUninitialized: true }), signsIn] },
  'cookie-session': { make: () => [cookieSession({ secret: 'test' }), signsIn] },
  'a session inside compression': {
    make: () => [compression({ threshold: 0 }), session({ secret: 'test', resave: false, saveUninitialized: true })],
  },
  cors: { make: () => cors({ origin: true, exposedHeaders: ['Popcorn-Ignored'] }) },
  apicache: { make: () => apicache.newInstance({}).middleware('1 minute'), caches: 'responses' },
  'route-cache': {
    make() {
      const application = crypto.randomUUID();
      return routeCache.cacheSeconds(60, (req) => application + req.originalUrl);
    },
    caches: 'bodies',
  },
  'express-winston': {
    make: () => logger({ winstonInstance: createLogger({ silent: true }), responseWhitelist: ['body'] }),
  },
  'morgan and response-time': {
    make: () => [
      morgan('tiny', { stream: { write() {} } }),
      responseTime((_req, res) => res.setHeader('X-Response-Time', 'measured')),
    ],
  },
  'mung.json': { make: (saw) => mung.json((body) => saw(body) && hide(body)) },
  'mung.jsonAsync': { make: (saw) => mung.jsonAsync(async (body) => saw(body) && hide(body)) },
  'a wrapper that puts res.end off': {
    make: () => (_req, res, next) => {
      const { end } = res;
      res.end = (...args) => setImmediate(() => end.apply(res, args)) && res;
      next();
    },
  },
  'express-openapi-validator': { make: () => validator.middleware({ apiSpec, validateResponses: true }) },
  'a wrapper of res.json': wraps('json', hide),
  'a wrapper of res.send': wraps('send', (body) => (typeof body === 'string' ? hideInText(body) : body)),
  'a replacer': {
    make: (saw) => (req, _res, next) => {
      req.app.set('json replacer', (key, value) => (key ? value : saw(value) && hide(value)));
      next();
    },
  },
};

const handlers = {
  'res.json': (value) => (_req, res) => res.json(value),
  'res.send of a value': (value) => (_req, res) => res.send(value),
  'res.send of text': (value) => (_req, res) => res.type('json').send(JSON.stringify(value)),
  'res.end': (value) => (_req, res) => res.type('json').end(JSON.stringify(value)),
  'a pipe': (value) => (_req, res) => Readable.from(JSON.stringify(value).split(/(?<=,)/)).pipe(res.type('json')),
};

for (const [name, express] of majorsInTurn({ 'Express 4': express4, 'Express 5': express5 })) {
  const start = (middleware, handler) => listen(express().use(middleware).get('/', handler));
  compareStacks({ name, popcorn, layers, handlers, start });
}
