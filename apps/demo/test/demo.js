import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

/**
 * Runs the built demo as `npm start` does, on a free port, and on the embedded database unless `env` says otherwise.
 * Rejects with its exit code and output if it does not come up.
 */
export async function startDemo(env = {}) {
  const child = spawn(process.execPath, [MAIN], {
    env: { ...process.env, PORT: '0', DATABASE_URL: '', POPCORN_DEMO_SCHEMA: '', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => child.kill();
  process.once('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr = (stderr + chunk).slice(-100_000);
  });

  const [first] = await Promise.race([once(child.stdout, 'data'), closed]);
  if (!Buffer.isBuffer(first)) throw Object.assign(new Error(stderr.trim()), { exitCode: first });
  const banner = String(first);
  return {
    banner,
    origin: `http://127.0.0.1:${/localhost:(\d+)/.exec(banner)[1]}`,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    stop: async () => {
      kill();
      await closed;
    },
  };
}
