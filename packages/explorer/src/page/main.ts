import type { Settings } from '../settings.js';
import { keeping, nameAt, parseArgument, rootOfferOf, withArgument } from './arguments.js';
import { argumentsView } from './arguments-view.js';
import { byId, focusOn, labelled, redraw } from './dom.js';
import { download, showDownloads } from './download.js';
import { addedFilter, chooserLabel } from './filter-chooser.js';
import { lostHeaders, withHeaders } from './headers.js';
import { loadHeaders, saveHeaders } from './headers-store.js';
import { recall, remember } from './memory.js';
import { read } from './read.js';
import { callOf } from './request.js';
import { headersBox, onCopy, showRequest, showSettings, textBox } from './request-view.js';
import { isWaiting, outdateResult, showResult } from './result-view.js';
import { counterpartOf, type Route, routeOf } from './route.js';
import { namesOf } from './shape.js';
import { asCode, asCurl } from './snippets.js';
import { readState, type State, searchOf, withListInBoxes } from './state.js';
import { type Ticks, wholeObjects, withTick } from './ticks.js';
import { bareTicks, textOf } from './translate.js';
import { drawTree, moveFocus } from './tree-view.js';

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
function show(next: State, { isTyping = false, keepsBoxes = false, isFromAddress = false } = {}): void {
  const { route } = next;
  const reading = read(route, next.text);
  const isSameRoute = state?.route === route;
  ticks = reading.ticks ?? (isSameRoute ? ticks : bareTicks(route, []));
  remember(next, ticks, isFromAddress || (isSameRoute && next.text !== state.text));
  state = next;
  const call = currentCall();
  showRequest(state, call, reading);
  showDownloads(route);
  if (!keepsBoxes) {
    const offer = rootOfferOf(route.description);
    redraw(byId('list'), ...(offer ? [argumentsView(offer, call.state.arguments)] : []));
    drawTree(tree, route.root, ticks, state.arguments);
  }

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

const type = (changes: Partial<State>) => show({ ...state, ...changes }, { isTyping: true });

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
on('text', 'input', ({ value }) => type({ text: value.replaceAll('\n', ' ') }));
textBox.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  show(state);
});

function changed(name: string, value: string | undefined): State {
  const boxed = withListInBoxes(state);
  return { ...boxed, arguments: withArgument(boxed.arguments, name, value) };
}

// Buttons that vanish when they are pressed hand the focus to a neighbour.
for (const id of ['list', 'tree']) {
  on(id, 'input', ({ type: kind, name, value, checked }) => {
    if (kind === 'checkbox' && name) go(changed(name, checked ? 'true' : undefined));
    else if (kind === 'checkbox') tick(value, checked);
    else if (name) {
      show(changed(name, value), { isTyping: true, keepsBoxes: true });
      const after = nameAt('after', parseArgument(name).path);
      if (!(after in state.arguments)) labelled(after)?.parentElement?.remove();
    }
  });
  byId(id).addEventListener('addfilter', (event) => {
    const name = addedFilter(event);
    // "is null" says all without a value, and so has one from the start.
    const first = parseArgument(name).operator === 'null' ? 'true' : '';
    go(changed(name, withListInBoxes(state).arguments[name] ?? first));
    focusOn(name);
  });
  on(id, 'click', ({ name, value }) => {
    if (name === 'unfold') {
      tick(value, true);
      focusOn(value);
    } else if (name === 'remove') {
      const { path } = parseArgument(value);
      go(changed(value, undefined));
      const neighbour = [chooserLabel(path), nameAt('limit', path)].map(labelled).find(Boolean);
      (neighbour ?? textBox).focus();
    }
  });
}
on('pages', 'click', ({ name, value }) => {
  if (name && value && !isWaiting()) go(changed(name, value));
});
tree.addEventListener('keydown', (event) => moveFocus(tree, event));

on('downloads', 'click', ({ value }) => value && download(currentCall(), value));
on('reset', 'click', () => go({ text: '', arguments: keeping(state.arguments, ({ path }) => !path) }));
onCopy('copy-curl', () => asCurl(currentCall(), location.origin));
onCopy('copy-code', () => asCode(currentCall(), location.origin, read(state.route, state.text).ticks));
addEventListener('popstate', showAddress);

showSettings(settings, routes);
headersBox.value = loadHeaders(settings.headers);
showAddress();
