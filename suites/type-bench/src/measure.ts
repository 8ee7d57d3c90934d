import type { Compiler } from './compilers.ts';
import { inProject } from './scratch.ts';

export interface Cost {
  readonly instantiations: number;
  readonly checkMilliseconds: number;
}

/** What the compiler reports for checking these files. Throws if they do not compile. */
export function measure(compiler: Compiler, files: Readonly<Record<string, string>>): Promise<Cost> {
  return inProject(files, {}, async (directory) => {
    // Each of TypeScript 7's threads would otherwise repeat, and count, the work that they share.
    const flags = compiler.version.startsWith('7') ? ['--singleThreaded'] : [];
    const output = await compiler.run(directory, '--extendedDiagnostics', ...flags);
    const figure = (name: string) => Number(new RegExp(`^${name}:\\s+([\\d.]+)`, 'm').exec(output)?.[1]);
    const cost = {
      instantiations: figure('Instantiations'),
      checkMilliseconds: Math.round(figure('Check time') * 1000),
    };
    if (/error TS/.test(output) || Object.values(cost).some(Number.isNaN)) throw new Error(output);
    return cost;
  });
}
