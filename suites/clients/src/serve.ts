import { once } from 'node:events';
import { afterAll } from 'vitest';

/** Serves an Express application on a free port of the loopback, until the file's tests end. */
export async function serve(app, atEnd = afterAll) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  atEnd(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address();
  return { port, origin: `http://127.0.0.1:${port}` };
}
