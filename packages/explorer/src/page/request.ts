import { type Argument, argumentsInUse, parameterOf } from './arguments.js';
import { readHeaders, type TypedHeaders } from './headers.js';
import { encode, encodePairs, pairsOf } from './query.js';
import { PATH_PART } from './route.js';
import { type State, withListInBoxes } from './state.js';
import { queryOf } from './syntax.js';
import type { Ticks } from './ticks.js';

/** What the page sends. */
export interface Call extends TypedHeaders {
  readonly state: State;
  readonly ticks: Ticks;
  readonly baseUrl: string;
  readonly arguments: readonly Argument[];
  /** Why it cannot be sent. */
  readonly fault?: string;
}

export function callOf(typed: State, ticks: Ticks, headerText: string, baseUrl = ''): Call {
  const state = withListInBoxes(typed);
  const given = argumentsInUse(state.route, ticks, state.arguments);
  const call = { ...readHeaders(headerText), state, ticks, baseUrl, arguments: given };

  // A browser would drop such a part from the path, and so send the user's headers to a route that is not listed.
  const [part, value] = Object.entries(state.params).find(([, each]) => /^\.{0,2}$/.test(each)) ?? [];
  return part ? { ...call, fault: `Give "${part}" a value${value && ' other than "." or ".."'}.` } : call;
}

/** The call's URL, or the same with another selection. It is absolute only if the base is. */
export function urlOf({ state, baseUrl, arguments: given }: Call, text = state.text): string {
  const path = state.route.path.replace(PATH_PART, (_, colon, braces) => encode(state.params[colon ?? braces] ?? ''));
  const spelt = given.map(({ name, value }) => ({ name: parameterOf(state.route.description, name), value }));
  const query = [queryOf(state.route, text), encodePairs(spelt), encodePairs(pairsOf(state.query))].filter(Boolean);
  return baseUrl + path + (query.length > 0 ? `?${query.join('&')}` : '');
}
