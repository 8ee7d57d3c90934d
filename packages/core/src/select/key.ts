import { encodeText } from '../list/arguments.js';
import { BARE, hasList, type IncludeTree } from '../syntax/include-tree.js';
import { rowLayouts, type Slot } from './layout.js';
import { type Place, type Route, rowPlaces } from './place.js';
import { placeOf, resolve } from './resolve.js';
import type { Plan } from './selection.js';
import { offeredNames } from './survey.js';

/** A list that is not empty, which would mean the bare set, and selects nothing. */
const NO_FIELDS = '_0,-_0';
/** In a `fields` parameter these are not names. */
const KEYWORDS = ['all', 'basic'];

/** Classes that are not yet known will read the tree in their own way, so only the tree itself is safe to compare. */
function dependsOnClasses({ modelOf, layout, layouts }: Route): boolean {
  return modelOf !== undefined && [layout, ...layouts].some(({ open }) => open);
}

/** A selection as a canonical bracket list. */
export function printBrackets({ route, root, tree }: Plan): string {
  return dependsOnClasses(route) ? printTree(tree) : bracketList(route, root, resolve(route, BARE), []) || '[]';
}

/** A selection as canonical `fields` parameters. */
export function printPaths({ route, root, tree }: Plan): string {
  if (dependsOnClasses(route)) return printTree(tree);
  const paths = tree.expand ? pathParameters(route, root, [], '', route.defaults) : [];
  if (tree.expand && paths.length === 0) {
    // The request still brings an empty `included`, and so does a path that changes nothing: it had one.
    const isReference = (name: string) =>
      rowPlaces(root)
        .flatMap(({ choices }) => choices)
        .some((choice) => choice.slot.name === name && choice.place?.layout.identified);
    const names = [...offeredAt(root), ...[...root.tree.fields.keys()].sort()];
    paths.push(`fields:${encodeText(names.find((name) => !name.includes('.') && !isReference(name)) as string)}=`);
  }
  return [`fields=${encodeText(listOf(route, root, [], false, true))}`, ...paths].join('&');
}

/** The list for a place, or nothing where its name alone, which brings `usual`, would be written the same. */
function bracketList(route: Route, place: Place, usual: Place | undefined, above: readonly Place[]): string {
  if (place === usual) return '';
  const print = (each: Place) => `[${listOf(route, each, above, true, false)}]`;
  const text = print(place);
  // Only a place without a list stops at an object that is met again.
  const mayRecur = above.some(({ readAs }) => rowPlaces(place).some((own) => own.readAs === readAs));
  return usual && !mayRecur && place.mask === usual.mask && text === print(usual) ? '' : text;
}

/** The places below that need a list of their own, by name. `inherited` has the lists that a name alone brings. */
function subLists(route: Route, place: Place, above: readonly Place[], inherited?: IncludeTree) {
  const lists = new Map<string, { below: Place; text: string }>();
  const add = (name: string, below: Place, expanded: boolean) => {
    const owner = place.layout.byName.get(name) ?? below.layout;
    const tree = inherited?.fields.get(name) ?? BARE;
    const usual = expanded ? undefined : placeOf(route, owner, below.layout, tree, below.scope);
    const text = bracketList(route, below, usual, [...above, place]);
    if (text) lists.set(name, { below, text });
  };
  for (const { slot, place: inline, expanded } of place.choices) {
    if (expanded) add(slot.name, expanded, true);
    else if (inline && !inline.layout.identified) add(slot.name, inline, false);
  }
  for (const name of namedIn(place)) add(name, place.rest?.named.get(name) as Place, false);
  return lists;
}

function pathParameters(route: Route, place: Place, above: Place[], prefix: string, inherited?: IncludeTree): string[] {
  if (place.members) {
    return [...new Set(rowPlaces(place).flatMap((own) => pathParameters(route, own, above, prefix, inherited)))];
  }
  return [...subLists(route, place, above, inherited)].flatMap(([name, { below }]) => [
    `fields:${encodeText(prefix + name)}=${encodeText(listOf(route, below, [...above, place], false, false))}`,
    ...pathParameters(route, below, [...above, place], `${prefix}${name}.`),
  ]);
}

/** The items that select exactly this place's fields. A list that `adds` to the bare set must negate the others. */
function listOf(route: Route, place: Place, above: readonly Place[], nests: boolean, adds: boolean): string {
  if (place.members) return unionList(route, place, above, nests, adds);
  const lists = nests ? subLists(route, place, above) : new Map<string, { text: string }>();
  const { layout, choices, rest } = place;
  const undeclared = namedIn(place).filter((name) => !rest?.others || lists.has(name));
  const names = [...choices.map(({ slot }) => slot.name), ...undeclared];
  const isKeyword = (name: string) => route.dialect.identity !== undefined && KEYWORDS.includes(name);
  const wildcard = rest ? rest.others : names.length === 0 || names.some(isKeyword);
  const items = names
    .filter((name) => !wildcard || !isKeyword(name) || lists.has(name))
    .map((name) => name + (lists.get(name)?.text ?? ''));
  if (!wildcard && !adds) return items.join() || NO_FIELDS;

  const others = offeredAt(place).filter((name) => !names.includes(name));
  const omitted = [...(rest?.omit ?? [])].filter((name) => !layout.byName.has(name)).sort();
  return [...(wildcard ? ['!all'] : []), ...items, ...[...others, ...omitted].map((name) => `-${name}`)].join();
}

/** One list for all members where there is one. Otherwise each member's own, which no request could spell. */
function unionList(route: Route, union: Place, above: readonly Place[], nests: boolean, adds: boolean): string {
  const members = rowPlaces(union);
  const items = new Map<string, string | undefined>();
  let isShared = true;
  for (const member of members) {
    const lists = subLists(route, member, above);
    if (member.rest) isShared = false;
    for (const name of offeredAt(member)) {
      const { index, mark, target } = member.layout.byName.get(name) as Slot;
      if (mark === 'always' && !target) continue;
      const item = member.bySlot[index] && name + (lists.get(name)?.text ?? '');
      if ((items.has(name) && items.get(name) !== item) || KEYWORDS.includes(name)) isShared = false;
      items.set(name, item);
    }
  }
  if (!isShared) return members.map((member) => `{${listOf(route, member, above, true, false)}}`).join('');
  const spelt = [...items].flatMap(([name, item]) => (item ? (nests ? item : name) : adds ? `-${name}` : []));
  return spelt.join() || (union.layout.model?.by as string);
}

function offeredAt({ layout, scope }: Place): string[] {
  return offeredNames(rowLayouts(layout), scope);
}

function namedIn({ rest }: Place): string[] {
  return [...(rest?.named.keys() ?? [])].sort();
}

function printTree(tree: IncludeTree): string {
  const items = [
    ...(['all', 'default'] as const).filter((flag) => tree[flag]).map((flag) => `!${flag}`),
    ...[...tree.fields].map(([name, below]) => name + (hasList(below) || below.expand ? printTree(below) : '')),
    ...[...tree.omit].map((name) => `-${name}`),
  ];
  if (tree.bare && hasList(tree)) items.push(tree.selected ? '!bare' : '!trim');
  if (tree.expand) items.push(`!${tree.expand}`);
  return `[${items.sort().join()}]`;
}
