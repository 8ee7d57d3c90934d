import type { Settings } from '../settings.js';
import { byId } from './dom.js';
import { loadHeaders, saveHeaders } from './headers-store.js';
import { read } from './read.js';
import { callOf } from './request.js';
import { headersBox, onCopy, showRequest, showSettings, textBox } from './request-view.js';
import { outdateResult, showResult } from './result-view.js';
import { haveSameModel, type Route, routeOf } from './route.js';
import { namesOf } from './shape.js';
import { asCode, asCurl } from './snippets.js';
import { firstState, readState, type State, searchOf } from './state.js';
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

function show(next: State, { isTyping = false, keepsTree = false } = {}): void {
  const { route } = next;
  const reading = read(route, next.text);
  ticks = reading.ticks ?? (state?.route === route ? ticks : bareTicks(route, []));
  state = next;
  const call = currentCall();
  showRequest(call, reading);
  if (!keepsTree) drawTree(tree, route.root, ticks, state.arguments);

  // Browsers limit how often the address may change, so it waits for the pause too.
  const settle = () => {
    history.replaceState(null, '', searchOf(next));
    const whole = reading.ticks && textOf(route, wholeObjects(route.root, reading.ticks));
    showResult(call, whole, settings.sqlHeader);
  };
  clearTimeout(timer);
  outdateResult();
  if (isTyping) timer = window.setTimeout(settle, TYPING_PAUSE);
  else settle();
}

/** A step that the browser's Back button undoes. */
function go(changes: Partial<State>): void {
  history.replaceState(null, '', searchOf(state));
  history.pushState(null, '');
  show({ ...state, ...changes });
}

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

on('route', 'change', ({ value }) => {
  const route = routes.find(({ path }) => path === value) as Route;
  const kept = haveSameModel(route, state.route) && { text: textOf(route, ticks), arguments: state.arguments };
  go({ ...firstState(route), ...kept });
});
on('params', 'input', ({ name, value }) => type({ params: { ...state.params, [name]: value } }));
on('query', 'input', ({ value }) => type({ query: value }));
on('headers', 'input', ({ value }) => {
  saveHeaders(value);
  type({});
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
  else if (value) {
    go({ arguments: { [value]: '', ...state.arguments } });
    focusOn(tree, value);
  }
});
on('tree', 'click', ({ name, value }) => {
  if (name === 'unfold') tick(value, true);
  if (name === 'remove')
    go({ arguments: Object.fromEntries(Object.entries(state.arguments).filter(([each]) => each !== value)) });
});
tree.addEventListener('keydown', (event) => moveFocus(tree, event));

on('reset', 'click', () => go({ text: '', arguments: {} }));
onCopy('copy-curl', () => asCurl(currentCall(), location.origin));
onCopy('copy-code', () => asCode(currentCall(), location.origin, read(state.route, state.text).ticks));
addEventListener('popstate', () => show(readState(location.search, routes)));

showSettings(settings, routes);
headersBox.value = loadHeaders(settings.headers);
show(readState(location.search, routes));
