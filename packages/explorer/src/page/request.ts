import { type Argument, argumentsInUse } from './arguments.js';
import { encode, encodePairs, pairsOf } from './query.js';
import { PATH_PART, type State } from './state.js';
import { queryOf } from './syntax.js';
import type { Ticks } from './ticks.js';

/** What the page sends. */
export interface Call {
  readonly state: State;
  readonly baseUrl: string;
  readonly arguments: readonly Argument[];
  readonly headers: readonly [name: string, value: string][];
  /** Why it cannot be sent. */
  readonly fault?: string;
}

const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:([\t -~\xa0-\xff]*)$/;

export function callOf(state: State, ticks: Ticks, headerText: string, baseUrl = ''): Call {
  const lines = headerText.split('\n').filter((line) => line.trim());
  const headers = lines.flatMap((line): [string, string][] => {
    const [, name, value] = HEADER.exec(line) ?? [];
    return name && value?.trim() ? [[name, value.trim()]] : [];
  });
  const call = { state, baseUrl, headers, arguments: argumentsInUse(state.route.root, ticks, state.arguments) };

  // A browser would drop such a part from the path, and so send the user's headers to a route that is not listed.
  const [part] = Object.entries(state.params).find(([, value]) => /^\.{0,2}$/.test(value)) ?? [];
  if (part) return { ...call, fault: `Give "${part}" a value other than "." or "..".` };
  const wrong = lines.findIndex((line) => !HEADER.test(line));
  return wrong < 0 ? call : { ...call, fault: `Write header ${wrong + 1} as "Name: value", in Latin-1.` };
}

/** The call's URL, or the same with another selection. It is absolute only if the base is. */
export function urlOf({ state, baseUrl, arguments: given }: Call, text = state.text): string {
  const path = state.route.path.replace(PATH_PART, (_, colon, braces) => encode(state.params[colon ?? braces] ?? ''));
  const query = [queryOf(state.route, text), encodePairs(given), encodePairs(pairsOf(state.query))].filter(Boolean);
  return baseUrl + path + (query.length > 0 ? `?${query.join('&')}` : '');
}
