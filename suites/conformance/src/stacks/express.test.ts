import { Readable } from 'node:stream';
import { popcorn } from '@popcorn/express';
import apicache from 'apicache';
import compression from 'compression';
import cookieSession from 'cookie-session';
import cors from 'cors';
import express5 from 'express';
import validator from 'express-openapi-validator';
import session from 'express-session';
import express4 from 'express4';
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
