import { spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pack } from '../src/workspace.ts';
import { emptyProject, run, scratchFolder } from './scratch.ts';

const dependencies = {
  '@popcorn/core': 'file:core.tgz',
  '@popcorn/fetch': 'file:fetch.tgz',
  '@types/node': '^22',
  '@types/react': '^19',
  bun: '1.5.0',
  deno: '2.9.6',
  next: '16.5.2',
  react: '^19',
  'react-dom': '^19',
  typescript: '6.0.3',
  workerd: '1.20261208.1',
};
const folder = emptyProject(join(scratchFolder(), 'fetch'), { dependencies });
const binary = (name) => join(folder, 'node_modules/.bin', name);
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

beforeAll(() => {
  for (const name of ['core', 'fetch']) pack(name, folder);
  const builds = 'allowBuilds: { bun: true, deno: true, workerd: true, sharp: false }';
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), `updateNotifier: false\n${builds}\n`);
  run(folder, 'pnpm', 'install', '--no-frozen-lockfile');
  cpSync(join(import.meta.dirname, 'programs/fetch-server.mjs'), join(folder, 'server.mjs'));
  cpSync(join(import.meta.dirname, 'programs/next'), folder, { recursive: true });
}, 900_000);

/** Runs a server, which prints its port, for the present group of tests. */
function serving(command, args, prepare = () => {}) {
  let server: ReturnType<typeof spawn>;
  let origin: string;
  beforeAll(async () => {
    await prepare();
    server = spawn(binary(command), args, { cwd: folder, env: { ...process.env, ...QUIET }, detached: true });
    origin = await new Promise((resolve, reject) => {
      let output = '';
      const read = (chunk) => {
        output += chunk;
        const [, port] = /(?:port"?:? ?|127\.0\.0\.1:)(\d+)\D/.exec(output) ?? [];
        if (port) resolve(`http://127.0.0.1:${port}`);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
      server.once('exit', () => reject(new Error(`${command} ended without listening.\n${output}`)));
    });
  }, 900_000);
  // The whole group, since each of these commands is a script that starts the real one.
  afterAll(() => void (server?.exitCode === null && process.kill(-server.pid, 'SIGKILL')));
  return async (path, init = {}) => {
    const response = await fetch(origin + path, { redirect: 'manual', ...init });
    return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
  };
}

const success = (Data) => JSON.stringify({ Success: true, Data });

async function prepareWorker() {
  const outfile = join(folder, 'worker.js');
  await build({ entryPoints: [join(folder, 'server.mjs')], bundle: true, format: 'esm', platform: 'neutral', outfile });
  writeFileSync(
    join(folder, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-06-01"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
}

describe.for([
  ['Bun.serve', 'bun', ['--no-install', 'server.mjs']],
  ['Deno.serve', 'deno', ['run', '--cached-only', '--node-modules-dir=manual', '--allow-net=127.0.0.1', 'server.mjs']],
  ['workerd', 'workerd', ['serve', 'worker.capnp', '--control-fd=1'], prepareWorker],
])('on %s', { timeout: 60_000 }, ([, command, args, prepare]) => {
  const get = serving(command, args, prepare);

  test('rows are selected, loaded and refused', async () => {
    expect(await get('/rows?include=[stock,cardToken]')).toMatchObject({
      text: success([{ stock: 5 }]),
      headers: { vary: expect.stringContaining('Popcorn-Include'), 'popcorn-ignored': 'cardToken' },
    });
    expect((await get('/rows?include=[id')).status).toBe(400);
  });

  test.for(['/string', '/gzip', '/utf16'])('the Response of %s is filtered', async (path) => {
    expect((await get(`${path}?include=[total,cardToken]`)).text).toBe(success({ total: 42 }));
  });

  test('text and an immutable redirect pass', async () => {
    expect((await get('/text')).text).toBe('[draft] plain');
    expect(await get('/moved')).toMatchObject({ status: 302, headers: { vary: expect.stringContaining('Popcorn') } });
  });

  test('conditions are hidden from the handler, and answered for the selection', async () => {
    const { text, headers } = await get('/tagged?include=[id,saw]', { headers: { 'If-None-Match': '"v1"' } });
    expect(text).toBe('{"id":1,"saw":null}');
    expect((await get('/tagged?include=[id,saw]', { headers: { 'If-None-Match': headers.etag } })).status).toBe(304);
  });
});

describe('in a built Next.js application', { timeout: 60_000 }, () => {
  // The build checks the types of the route handlers too.
  const get = serving('next', ['start', '--hostname', '127.0.0.1', '--port', '0'], () => {
    run(folder, 'env', 'NEXT_TELEMETRY_DISABLED=1', binary('next'), 'build');
  });

  test('returned rows are selected, loaded and refused', async () => {
    expect((await get('/orders/1')).text).toBe(success({ id: 1, total: 42 }));
    const loaded = await get('/orders/1?include=[customer[name],cardToken]');
    expect(loaded.text).toBe(success({ id: 1, customer: { name: 'Ada' } }));
    expect(loaded.headers).toMatchObject({
      vary: expect.stringContaining('Popcorn-Include'),
      'popcorn-ignored': 'cardToken',
    });
    expect((await get('/orders/1?include=[id')).status).toBe(400);
  });

  test('redirect() and notFound() work', async () => {
    expect(await get('/orders/latest')).toMatchObject({ status: 307, headers: { location: '/orders/1' } });
    expect((await get('/orders/9')).status).toBe(404);
  });

  test('the handler keeps its NextRequest, and a NextResponse its status and cookies', async () => {
    expect(await get('/orders?limit=1&include=[customer]', { headers: { 'If-None-Match': '"v1"' } })).toMatchObject({
      text: success([{ id: 1, customer: { name: 'Ada' } }]),
      headers: { 'x-with-customer': 'true' },
    });
    expect(await get('/orders', { method: 'POST', body: '{"total":7}' })).toMatchObject({
      status: 201,
      text: success({ id: 1, total: 7 }),
      headers: { 'set-cookie': 'last=1; Path=/' },
    });
  });
});
