import type { AddressInfo } from 'node:net';
import { popcorn } from '@popcorn/express';
import express from 'express';
import { Order, report, rows } from './models.js';

const app = express();
app.get('/orders', popcorn(Order), (_req, res) => {
  res.json(rows);
});
const server = app.listen(0, '127.0.0.1', async () => {
  await report(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  server.close();
});
