import { once } from 'node:events';
import { afterAll } from 'vitest';

/** Serves an Express application on a free port of the loopback, until the file's tests end. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address();
  return { port, origin: `http://127.0.0.1:${port}` };
}
