import type { Field, Model } from '@popcorn/core';
import { DEPTH, MAP_KEY, OPAQUE } from './shapes.ts';

type Row = Record<string, unknown>;

/** What is unusual about the rows at one depth. */
type Twist = 'nulls' | 'gaps' | 'denied' | 'cycles';

const VALUES: Readonly<Record<string, unknown>> = {
  string: 'text',
  number: 1,
  boolean: true,
  date: new Date(0),
  bigint: 1n,
  bytes: new Uint8Array(1),
  json: OPAQUE,
  enum: 'on',
};

/** Rows that between them show everything that their model allows, at each depth that is compared. */
export function sampleRows(model: Model, withCycles: boolean): Row[] {
  let ids = 0;
  const build = (current: Model, above: readonly (readonly [Model, Row])[], twist: Twist, at: number): Row => {
    const now = above.length === at ? twist : undefined;
    const row: Row = { denied: now === 'denied', key: null };
    if (current.open) Object.assign(row, { extra: OPAQUE }, now !== 'gaps' && undeclared(current));
    const related = (target: Model) =>
      (now === 'cycles' && [...above, [current, row] as const].find(([each]) => each === target)?.[1]) ||
      build(target, [...above, [current, row]], twist, at);

    for (const [name, described] of Object.entries(current.fields)) {
      const { nullable, optional, load } = described.options;
      if (name === current.id) row[name] = described.kind === 'number' ? ++ids : `${++ids}`;
      else if (now === 'nulls' && nullable) row[name] = null;
      else if (now === 'gaps' && (optional || load)) continue;
      else if (!('target' in described) || above.length < DEPTH) row[name] = sampleValue(described, related);
    }
    return row;
  };
  const twists: Twist[] = withCycles ? ['nulls', 'gaps', 'denied', 'cycles'] : ['nulls', 'gaps', 'denied'];
  const rows = twists.flatMap((twist) => Array.from({ length: DEPTH }, (_, at) => build(model, [], twist, at)));
  return [build(model, [], 'nulls', -1), ...rows];
}

function undeclared({ fields }: Model): Row {
  return Object.fromEntries(['ee', 'whoops'].filter((name) => !fields[name]).map((name) => [name, OPAQUE]));
}

function sampleValue(described: Field, related: (target: Model) => Row): unknown {
  if (!('target' in described)) return described.options.list ? [VALUES[described.kind]] : VALUES[described.kind];
  const row = related(described.target());
  return described.kind === 'many' ? [row] : described.kind === 'map' ? { [MAP_KEY]: row } : row;
}
