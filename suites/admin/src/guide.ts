import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const GUIDE = join(import.meta.dirname, '../../../docs/guides/admin-clients.md');
const LISTEN = "listen(3000, '127.0.0.1')";
const ON_FREE_PORT = "listen(0, '127.0.0.1', function () { console.log(this.address().port); })";

/** Saves the guide's files as a reader would, and starts its server on a free port. */
export async function startGuide() {
  const folder = mkdtempSync(join(import.meta.dirname, '../.guide-'));
  for (const [, name = '', code = ''] of readFileSync(GUIDE, 'utf8').matchAll(/^```ts title="([^"]+)"\n(.*?)^```/gms)) {
    writeFileSync(join(folder, name), code.replace(LISTEN, ON_FREE_PORT));
  }
  const server = spawn(process.execPath, ['server.ts'], {
    cwd: folder,
    env: { NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => {
    server.kill();
    rmSync(folder, { recursive: true });
  };
  const [port] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (Buffer.isBuffer(port)) return { origin: `http://127.0.0.1:${Number.parseInt(String(port), 10)}`, stop };
  stop();
  throw new Error("The guide's server ended without listening.");
}
