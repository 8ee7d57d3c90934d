import { BARE, hasList, type IncludeTree } from '../syntax/include-tree.js';
import { offers, type Place, type Route } from './place.js';
import { placeOf, resolve } from './resolve.js';
import { placeBelow } from './view.js';

/** A selection as canonical request text: a bracket list, or for side-loading a query string. */
export function keyOf(route: Route, root: Place, tree: IncludeTree): string {
  // Classes that are not yet known will read the tree in their own way, so only the tree itself is safe to compare.
  if (route.modelOf && (route.layout.open || route.layouts.some((layout) => layout.open))) return printTree(tree);
  if (route.dialect !== 'sideload') return subList(route, root, resolve(route, BARE), []) || '[]';
  const parameters = fieldsParameters(route, root, tree, '');
  // A path that selects nothing still brings an empty `included`.
  if (tree.expand && parameters.length === 1) parameters.push('fields:_0=');
  return parameters.join('&');
}

/** Nothing, where the bare set would be written the same. */
function subList(route: Route, place: Place, bare: Place, above: readonly Place[]): string {
  if (place === bare) return '';
  const text = bracketList(route, place, above);
  const mayRecur = above.some(({ readAs }) => readAs === place.readAs);
  return !mayRecur && place.mask === bare.mask && text === bracketList(route, bare, above) ? '' : text;
}

function bracketList(route: Route, place: Place, above: readonly Place[]): string {
  const items = listItems(place, '!all', false, (name, below) => {
    const owner = place.layout.byName.get(name) ?? below.layout;
    return subList(route, below, placeOf(route, owner, below.layout, BARE, below.scope), [...above, place]);
  });
  return `[${items.join(',')}]`;
}

/** The items of a list that replaces the bare set with exactly this place's fields. */
function listItems(
  { layout, picks, bySlot, rest, scope }: Place,
  all: string,
  negateOthers: boolean,
  printBelow: (name: string, below: Place) => string,
): string[] {
  const names = picks.map(({ slot, place }) => slot.name + (place ? printBelow(slot.name, place) : ''));
  for (const [name, below] of [...(rest?.named ?? [])].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const list = printBelow(name, below);
    if (list || !rest?.others) names.push(name + list);
  }
  if (rest && !rest.others && names.length === 0) return ['_0', '-_0'];

  // `[]` would mean the bare set, and in side-loading `all` and `basic` are not names.
  const isKeyword = (name: string) => all === 'all' && (name === 'all' || name === 'basic');
  const wildcard = rest ? rest.others : names.length === 0 || names.some(isKeyword);
  if (!wildcard && !negateOthers) return names;
  const others = layout.slots.filter((slot) => !bySlot[slot.index] && offers(scope, slot)).map((slot) => slot.name);
  const omitted = [...(rest?.omit ?? [])].filter((name) => !layout.byName.has(name)).sort();
  const negations = [...others, ...omitted].map((name) => `-${name}`);
  return [...(wildcard ? [all] : []), ...names.filter((name) => !isKeyword(name)), ...negations];
}

function fieldsParameters(route: Route, place: Place, tree: IncludeTree, path: string): string[] {
  // A sub-default with lists inside reaches further down only through `basic`, so there it cannot be spelled out.
  const inherits = tree.bare && hasNestedDefaults(route);
  const items = listItems(place, 'all', inherits || !path, () => '');
  const list = (inherits && path ? ['basic', ...items] : items).map(escapeName).join(',');
  const parameters =
    path && inherits && tree.expand === 'passed' ? [] : [`fields${path && `:${escapeName(path)}`}=${list}`];

  for (const [name, below] of [...tree.fields].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const slot = place.layout.byName.get(name);
    const pick = slot && place.bySlot[slot.index];
    const next = slot ? pick && placeBelow(pick) : place.rest?.named.get(name);
    if (!next || !below.expand || tree.omit.has(name)) continue;
    if (!next.layout.identified && !next.spelled) continue;
    const deeper = fieldsParameters(route, next, below, path ? `${path}.${name}` : name);
    parameters.push(...(deeper.length > 0 ? deeper : [`fields:${escapeName(path ? `${path}.${name}` : name)}._0=`]));
  }
  return parameters;
}

function hasNestedDefaults({ defaults, layouts }: Route): boolean {
  const nests = (tree: IncludeTree | undefined) => [...(tree?.fields.values() ?? [])].some(hasList);
  return nests(defaults) || layouts.some(({ slots }) => slots.some((slot) => nests(slot.defaults)));
}

function escapeName(text: string): string {
  return text.replace(/[%&+=#]/g, encodeURIComponent);
}

function printTree(tree: IncludeTree): string {
  const items = [
    ...(['all', 'default'] as const).filter((flag) => tree[flag]).map((flag) => `!${flag}`),
    ...[...tree.fields].map(([name, below]) => name + (hasList(below) || below.expand ? printTree(below) : '')),
    ...[...tree.omit].map((name) => `-${name}`),
  ];
  if (tree.bare && hasList(tree)) items.push(tree.selected ? '!bare' : '!trim');
  if (tree.expand) items.push(`!${tree.expand}`);
  return `[${items.sort().join(',')}]`;
}
