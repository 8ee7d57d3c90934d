import type { EndpointOptions } from '@popcorn/core';
import { seeded } from './random.ts';
import { randomList, randomObject, randomPaths, randomRelations } from './random-include.ts';
import { randomModels } from './random-models.ts';

export interface Case {
  readonly model: string;
  readonly include: string | object;
  readonly options: Pick<EndpointOptions, 'dialect' | 'defaults' | 'relations'>;
}

/** A module of models, and requests for them in every syntax and dialect. */
export function randomCases(seed: number, sets: number): { models: string; cases: Case[] } {
  const random = seeded(seed);
  let models = "import { field, model, union } from '@popcorn/core';\n";
  const cases: Case[] = [];
  for (let set = 0; set < sets; set++) {
    const { source, outlines } = randomModels(random, `Set${set}`);
    models += source;
    for (const [model, outline] of outlines) {
      for (const dialect of ['popcorn', 'popcorn', 'rest', 'sideload'] as const) {
        const includes = [randomList(random, outline, 3, true), randomObject(random, outline, 3)];
        if (dialect !== 'sideload') includes.push(randomPaths(random, outline, 3));
        for (const include of includes) {
          const roll = random.below(5);
          const defaults = roll < 2 && { defaults: randomList(random, outline, 2, false) };
          const relations = roll === 2 && { relations: randomRelations(random, outline, 2) };
          cases.push({ model, include, options: { dialect, ...defaults, ...relations } });
        }
      }
    }
  }
  return { models, cases };
}
