import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

/** Runs a step's command to its end, and keeps what it printed. Never rejects. */
export function runStep({ title, command: [program, ...args] }) {
  const started = performance.now();
  return new Promise((resolve) => {
    let output = '';
    const keep = (text) => {
      output += text;
    };
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', keep);
    child.on('error', (error) => keep(`${error.message}\n`));
    child.on('close', (status, signal) => {
      if (signal) keep(`Ended by ${signal}.\n`);
      const seconds = (performance.now() - started) / 1000;
      resolve({ title, ok: status === 0, output: stripVTControlCharacters(output), seconds });
    });
  });
}

/** Runs `work` on each item in order, with at most `lanes` under way. */
export async function inTurns(items, lanes, work) {
  const waiting = items.values();
  const lane = async () => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
