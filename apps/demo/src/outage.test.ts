import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { startDemo } from '../test/demo.js';
import { DATABASE_URL, dropSchemas, freshSchema } from '../test/schemas.js';

test.skipIf(!DATABASE_URL)(
  'while the database is unreachable, a list, an export and one order are each a 503',
  async () => {
    onTestFinished(dropSchemas);
    const url = new URL(DATABASE_URL);
    const target = { host: url.hostname, port: Number(url.port || 5432) };
    const sockets = [];
    const relay = createServer((near) => {
      const far = connect(target);
      for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
      near.pipe(far).pipe(near);
    });
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    url.host = `127.0.0.1:${relay.address().port}`;
    const demo = await startDemo({ ...freshSchema(), DATABASE_URL: url.href });
    onTestFinished(demo.stop);

    relay.close();
    for (const socket of sockets) socket.destroy();
    for (const path of ['/orders', '/jsonapi/orders', '/rest/orders?format=csv', '/orders/1']) {
      const { status, headers } = await fetch(demo.origin + path);
      expect([path, status, headers.get('Retry-After')]).toEqual([path, 503, '1']);
    }
  },
);
