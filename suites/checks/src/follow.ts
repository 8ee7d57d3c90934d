// Does what a page tells its reader to do: saves the titled blocks, starts `server.ts`, and runs each `sh` block whose
// output the page shows. Port 3000 becomes a free one.
import { execFile, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';

const PORT = /(?<=listen\(|port: |localhost:|127\.0\.0\.1:)3000\b/g;
const env = { PATH: dirname(process.execPath) + delimiter + process.env.PATH, NO_COLOR: '1' };

export async function follow({ blocks }, folder) {
  const port = await freePort();
  const here = (code) => code.replace(PORT, String(port));
  const files = blocks.filter(({ title }) => title);
  for (const { title, code } of files) {
    mkdirSync(dirname(join(folder, title)), { recursive: true });
    writeFileSync(join(folder, title), here(code));
  }
  if (files.some(({ title }) => title === 'server.ts')) await startServer(folder, port);

  const steps = blocks.flatMap((shown, index) => {
    const commands = blocks[index - 1];
    const isOutput = shown.followsBlock && commands.language === 'sh' && ['json', 'text'].includes(shown.language);
    return isOutput && !shown.title ? [{ commands: commands.code, shown }] : [];
  });
  expect(steps, 'commands with their output').not.toEqual([]);
  for (const { commands, shown } of steps) {
    const { stdout } = await promisify(execFile)('sh', ['-ec', here(commands)], { cwd: folder, env });
    const tidy = shown.language === 'json' ? withoutLayout : (text) => text.trim();
    const expected = tidy(here(shown.code));
    expect(tidy(stdout), commands).toEqual(expected.includes('…') ? withGaps(expected) : expected);
  }
}

const withoutLayout = (json) => json.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');

/** In shown output, `…` stands for any text. */
function withGaps(text) {
  const parts = text.split('…').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return expect.stringMatching(new RegExp(`^${parts.join('.*')}$`, 's'));
}

/** Below the ports that the system hands out, so that no other test's server takes it while the page's program starts. */
async function freePort() {
  const port = randomInt(20_000, 30_000);
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(server.close(), 'close');
  return port;
}

async function startServer(folder, port) {
  const server = spawn(process.execPath, ['server.ts'], { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  onTestFinished(() => void server.kill());
  let errors = '';
  server.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  while (!(await accepts(port))) {
    if (server.exitCode !== null || server.signalCode) throw new Error(`server.ts ended without listening.\n${errors}`);
    await pause(50);
  }
}

function accepts(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
