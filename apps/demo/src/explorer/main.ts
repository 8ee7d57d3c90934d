import type { Dialect, Model } from '@popcorn/core';
import { rebuildModels } from '../catalog.js';
import { byId, element } from './dom.js';
import { print } from './print.js';
import { read } from './read.js';
import { controls, copyAsCurl, showRequest, textBox } from './request-view.js';
import { outdateResult, showResult } from './result-view.js';
import { readState, resourceOf, type State, searchOf } from './state.js';
import { bareTicks, routeOf, type Ticks, wholeObjects, withTick } from './ticks.js';
import { drawTree, moveFocus } from './tree-view.js';

const TYPING_PAUSE = 150;

const models = rebuildModels(await (await fetch('/catalog.json')).json());
const routes = [...models.keys()].flatMap((name) => [name, `${name}/:id`]);
const routeFor = (of: State) => routeOf(models.get(resourceOf(of)) as Model, of.dialect);
const tree = byId('tree');

let state: State;
/** The meaning of the last text that could be read, so that the tree holds still while one is half typed. */
let ticks: Ticks;
let timer: number | undefined;

function show(next: State, isTyping = false): void {
  const route = routeFor(next);
  const reading = read(route, next.text);
  const isSameTree = state && resourceOf(state) === resourceOf(next);
  ticks = reading.ticks ?? (isSameTree ? ticks : bareTicks(route, []));
  state = next;
  showRequest(state, reading);
  byId('model').textContent = route.model.name;
  drawTree(tree, route, ticks);

  // Browsers limit how often the address may change, so it waits for the pause too.
  const settle = () => {
    history.replaceState(null, '', searchOf(next));
    showResult(next, reading.ticks && print(route, wholeObjects(route, reading.ticks)));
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

controls.addEventListener('input', ({ target }) => {
  const { name, value, checked } = target as HTMLInputElement;
  if (name === 'staff') go({ staff: checked });
  else if (name === 'dialect') {
    const dialect = value as Dialect;
    go({ dialect, text: print(routeFor({ ...state, dialect }), ticks) });
  } else if (name === 'route') {
    go({ route: value, text: resourceOf({ ...state, route: value }) === resourceOf(state) ? state.text : '' });
  } else if (/^\d+$/.test(value)) show({ ...state, [name]: value }, true);
});
controls.addEventListener('submit', (event) => event.preventDefault());

tree.addEventListener('change', ({ target }) => {
  const { value, checked } = target as HTMLInputElement;
  const route = routeFor(state);
  const path = value.split('.');
  // Kept even if its text is past a limit, so that the box can be cleared again.
  ticks = withTick(ticks, path, checked ? bareTicks(route, path) : undefined);
  go({ text: print(route, ticks) });
});
tree.addEventListener('keydown', (event) => moveFocus(tree, event));

textBox.addEventListener('input', () => show({ ...state, text: textBox.value.replaceAll('\n', ' ') }, true));
textBox.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  show(state);
});

byId('reset').addEventListener('click', () => go({ text: '' }));
byId('copy').addEventListener('click', () => copyAsCurl(state));
addEventListener('popstate', () => show(readState(location.search, routes)));

byId('route').append(...routes.map((route) => element('option', { value: route }, `GET /${route}`)));
show(readState(location.search, routes));
