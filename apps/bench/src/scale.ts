import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './timing.ts';

export interface Scale {
  readonly bytes: number;
  /** Peak extra memory while rendering, the body included. */
  readonly memory: number;
  readonly milliseconds: number;
}

const CHILD = fileURLToPath(new URL('scale-child.ts', import.meta.url));

function measure(kind: string, rows: number): Scale {
  const runs = Array.from(
    { length: 3 },
    (): Scale =>
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', CHILD, kind, String(rows)], { encoding: 'utf8' })),
  );
  const middle = (name: keyof Scale) => median(runs.map((run) => run[name]));
  return { bytes: middle('bytes'), memory: middle('memory'), milliseconds: middle('milliseconds') };
}

export function measureScale() {
  return ['nested', 'side-loaded', 'by hand'].map((kind) => ({
    kind,
    small: measure(kind, 10_000),
    large: measure(kind, 100_000),
  }));
}
