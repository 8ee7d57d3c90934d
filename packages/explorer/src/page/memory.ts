// What the user last asked of each model and each resource, so that going from route to route loses nothing.
import { keeping } from './arguments.js';
import { type Route, resourceOf } from './route.js';
import { firstState, type State } from './state.js';
import type { Ticks } from './ticks.js';
import { carryOver } from './translate.js';

/** Each is kept as it was made, and translated afresh, since no dialect can say all that the others can. */
const selections = new Map<string, { readonly state: State; readonly ticks: Ticks }>();
const byModel = new Map<string, Pick<State, 'params' | 'arguments'>>();
const byResource = new Map<string, State>();

const modelOf = ({ root, path }: Route) => root.name || path;

/** `isChosen` is false for a selection that was only carried over from another route. */
export function remember(state: State, ticks: Ticks, isChosen: boolean): void {
  const model = modelOf(state.route);
  if (isChosen || !selections.has(model)) selections.set(model, { state, ticks });
  byModel.set(model, { params: { ...byModel.get(model)?.params, ...state.params }, arguments: state.arguments });
  byResource.set(resourceOf(state.route), state);
}

/** The state in which to arrive at a route. */
export function recall(route: Route): State {
  const first = firstState(route);
  const selection = selections.get(modelOf(route));
  const ofModel = byModel.get(modelOf(route));
  if (!selection || !ofModel) return first;
  const { state, ticks } = selection;
  const ofResource = byResource.get(resourceOf(route)) ?? first;
  return {
    route,
    text: state.route === route ? state.text : carryOver(ticks, state.route, route),
    params: Object.fromEntries(Object.entries(first.params).map(([name, own]) => [name, ofModel.params[name] ?? own])),
    query: ofResource.query,
    arguments: {
      ...keeping(ofResource.arguments, ({ path }) => !path),
      ...keeping(ofModel.arguments, ({ path }) => path !== ''),
    },
  };
}
