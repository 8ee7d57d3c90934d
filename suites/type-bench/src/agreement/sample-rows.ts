import type { Field, Model } from '@popcorn/core';
import { DEPTH, MAP_KEY, OPAQUE } from './shapes.ts';

type Row = Record<string, unknown>;

/** What is unusual about the rows at one depth. */
type Twist = 'nulls' | 'gaps' | 'empty' | 'denied' | 'cycles';

interface Plan {
  readonly twist: Twist;
  readonly at: number;
  readonly turns: number;
}

const VALUES: Readonly<Record<string, unknown>> = {
  string: '1.5',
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
  let unionDepths = 0;
  // Bit n of `turns` picks the member of a union at depth n.
  const memberOf = (declared: Model, depth: number, turns: number) => {
    if (!declared.members) return declared;
    unionDepths |= 1 << depth;
    return Object.values(declared.members)[(turns >> depth) & 1] as Model;
  };
  const build = (current: Model, above: readonly (readonly [Model, Row])[], plan: Plan): Row => {
    const { twist, at, turns } = plan;
    const now = above.length === at ? twist : undefined;
    const row: Row = { denied: now === 'denied', key: null };
    if (/[AB]$/.test(current.name)) row.kind = current.name.at(-1)?.toLowerCase();
    if (current.open) Object.assign(row, { extra: OPAQUE }, now !== 'gaps' && undeclared(current));
    const related = (declared: Model) => {
      const target = memberOf(declared, above.length + 1, turns);
      const path = [...above, [current, row] as const];
      return (now === 'cycles' && path.find(([each]) => each === target)?.[1]) || build(target, path, plan);
    };

    for (const [name, described] of Object.entries(current.fields)) {
      const { nullable, optional, load } = described.options;
      if (name === current.id) row[name] = described.kind === 'number' ? ++ids : `${++ids}`;
      else if (now === 'nulls' && nullable) row[name] = null;
      else if (now === 'gaps' && (optional || load)) continue;
      else if (now === 'empty' && described.kind === 'many') row[name] = [];
      else if (!('target' in described) || above.length < DEPTH) row[name] = sampleValue(described, related);
    }
    return row;
  };
  const twists: Twist[] = ['nulls', 'gaps', 'empty', 'denied'];
  if (withCycles) twists.push('cycles');
  const rows: Row[] = [];
  for (let turns = 0; turns < 2 ** (DEPTH + 1); turns++) {
    if (turns & ~unionDepths) continue;
    const root = memberOf(model, 0, turns);
    rows.push(build(root, [], { twist: 'nulls', at: -1, turns }));
    for (const twist of twists) for (let at = 0; at < DEPTH; at++) rows.push(build(root, [], { twist, at, turns }));
  }
  return rows;
}

function undeclared({ fields }: Model): Row {
  return Object.fromEntries(
    ['ee', 'nn', 'kind', 'whoops'].filter((name) => !fields[name]).map((name) => [name, OPAQUE]),
  );
}

function sampleValue(described: Field, related: (target: Model) => Row): unknown {
  if (!('target' in described)) return described.options.list ? [VALUES[described.kind]] : VALUES[described.kind];
  const row = related(described.target());
  return described.kind === 'many' ? [row] : described.kind === 'map' ? { [MAP_KEY]: row } : row;
}
