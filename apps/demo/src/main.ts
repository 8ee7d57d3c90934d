import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { openDatabase } from './database/open.js';
import { createApp } from './http/app.js';
import { StartUpError } from './start-up-error.js';

const HOST = '127.0.0.1';

async function listen(server: Server, port: string): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new StartUpError(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  try {
    await once(server.listen(Number(port), HOST), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${code})`;
    const other = port === '3001' ? 3002 : 3001;
    throw new StartUpError(`Port ${port} ${problem}. Choose another, for example: PORT=${other} npm start`);
  }
  return `http://localhost:${(server.address() as AddressInfo).port}`;
}

async function start(): Promise<void> {
  // The port comes first, since it fails at once and the database takes seconds. Early requests wait.
  let serve: (app: RequestListener) => void = () => {};
  const app = new Promise<RequestListener>((resolve) => {
    serve = resolve;
  });
  const server = createServer(async (req, res) => (await app)(req, res));
  const origin = await listen(server, process.env.PORT || '3000');
  const database = await openDatabase(process.env.DATABASE_URL);
  serve(createApp(database));

  console.log(`The Popcorn shop is open on ${origin}, with its data in ${database.description}.

  Explorer  ${origin}/
  OpenAPI   ${origin}/openapi.json

  curl -g '${origin}/orders?include=[id,items[qty,product[name]]]'
  curl '${origin}/rest/orders/1?include=customer,items.product'
  curl '${origin}/sideload/orders?limit=3&fields:items.product=sku,name'
`);
}

try {
  await start();
} catch (error) {
  console.error(error instanceof StartUpError ? error.message : error);
  process.exit(1);
}
