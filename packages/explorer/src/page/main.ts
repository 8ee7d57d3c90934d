import type { Settings } from '../settings.js';
import { parseArgument, without } from './arguments.js';
import { byId } from './dom.js';
import { addedFilter, chooserLabel } from './filter-chooser.js';
import { lostHeaders, withHeaders } from './headers.js';
import { loadHeaders, saveHeaders } from './headers-store.js';
import { recall, remember } from './memory.js';
import { read } from './read.js';
import { callOf } from './request.js';
import { headersBox, onCopy, showRequest, showSettings, textBox } from './request-view.js';
import { outdateResult, showResult } from './result-view.js';
import { counterpartOf, type Route, routeOf } from './route.js';
import { namesOf } from './shape.js';
import { asCode, asCurl } from './snippets.js';
import { readState, type State, searchOf } from './state.js';
import { type Ticks, wholeObjects, withTick } from './ticks.js';
import { bareTicks, textOf } from './translate.js';
import { drawTree, focusOn, moveFocus } from './tree-view.js';

const TYPING_PAUSE = 300;

const settings: Settings = JSON.parse(byId('settings').textContent ?? '');
const routes = settings.routes.map(([key, description]) => routeOf(key, description));
const tree = byId('tree');

let state: State;
/** The meaning of the last text that could be read, so that the tree holds still while one is half typed. */
let ticks: Ticks;
let timer: number | undefined;

const currentCall = () => callOf(state, ticks, headersBox.value, settings.baseUrl);

/** `isFromAddress` is for a load, Back and Forward. Any other change is a step that Back undoes. */
function show(next: State, { isTyping = false, keepsTree = false, isFromAddress = false } = {}): void {
  const { route } = next;
  const reading = read(route, next.text);
  const isSameRoute = state?.route === route;
  ticks = reading.ticks ?? (isSameRoute ? ticks : bareTicks(route, []));
  remember(next, ticks, isFromAddress || (isSameRoute && next.text !== state.text));
  state = next;
  const call = currentCall();
  showRequest(call, reading);
  if (!keepsTree) drawTree(tree, route.root, ticks, state.arguments);

  // Browsers limit how often the address may change, so it waits for the pause too.
  const settle = () => {
    const search = searchOf(next, location.search);
    history[isFromAddress || search === location.search ? 'replaceState' : 'pushState'](null, '', search);
    const whole = reading.ticks && textOf(route, wholeObjects(route.root, reading.ticks));
    showResult(call, whole, settings);
  };
  clearTimeout(timer);
  outdateResult();
  if (isTyping) timer = window.setTimeout(settle, TYPING_PAUSE);
  else settle();
}

const go = (changes: Partial<State>) => show({ ...state, ...changes });
const showAddress = () => show(readState(location.search, routes), { isFromAddress: true });

function tick(dotted: string, isOn: boolean): void {
  const path = namesOf(state.route.root, dotted);
  // Kept even if its text is past a limit, so that the box can be cleared again.
  ticks = withTick(ticks, path, isOn ? bareTicks(state.route, path) : undefined);
  go({ text: textOf(state.route, ticks, path.slice(0, -1).join('.')) });
}

function on(id: string, event: string, act: (control: HTMLInputElement) => void): void {
  byId(id).addEventListener(event, ({ target }) => act(target as HTMLInputElement));
}

const type = (changes: Partial<State>) => show({ ...state, ...changes }, { isTyping: true, keepsTree: true });

on('route', 'change', ({ value }) => go(recall(routes.find(({ path }) => path === value) as Route)));
on('dialect', 'change', ({ value }) => go(recall(counterpartOf(state.route, value, routes))));
on('params', 'input', ({ name, value }) => type({ params: { ...state.params, [name]: value } }));
on('query', 'input', ({ value }) => type({ query: value }));
on('headers', 'input', ({ value }) => {
  saveHeaders(settings.headers, value);
  type({});
});
on('details', 'click', ({ name }) => {
  if (name !== 'restore') return;
  headersBox.value = withHeaders(headersBox.value, lostHeaders(settings.headers, currentCall().headers));
  saveHeaders(settings.headers, headersBox.value);
  byId('details').focus();
  go({});
});
on('text', 'input', ({ value }) => show({ ...state, text: value.replaceAll('\n', ' ') }, { isTyping: true }));
textBox.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  show(state);
});

on('tree', 'input', (control) => {
  const { name, value } = control;
  if (control.type === 'checkbox') tick(value, control.checked);
  else if (name) type({ arguments: { ...state.arguments, [name]: value } });
});
tree.addEventListener('addfilter', (event) => {
  const name = addedFilter(event);
  // "is null" says all without a value, and so has one from the start.
  const first = parseArgument(name).operator === 'null' ? 'true' : '';
  go({ arguments: { ...state.arguments, [name]: state.arguments[name] ?? first } });
  focusOn(tree, name);
});
// These buttons vanish when pressed, so the focus goes to a neighbour.
on('tree', 'click', ({ name, value }) => {
  if (name === 'unfold') {
    tick(value, true);
    focusOn(tree, value);
  } else if (name === 'remove') {
    go({ arguments: without(state.arguments, value) });
    focusOn(tree, chooserLabel(parseArgument(value).path));
  }
});
tree.addEventListener('keydown', (event) => moveFocus(tree, event));

on('reset', 'click', () => go({ text: '', arguments: {} }));
onCopy('copy-curl', () => asCurl(currentCall(), location.origin));
onCopy('copy-code', () => asCode(currentCall(), location.origin, read(state.route, state.text).ticks));
addEventListener('popstate', showAddress);

showSettings(settings, routes);
headersBox.value = loadHeaders(settings.headers);
showAddress();
