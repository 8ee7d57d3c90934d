import { entry } from '../entry.js';
import { encodeText } from '../list/arguments.js';
import { takesArguments } from '../list/offer.js';
import { argumentsOf, askedUse, type ListUse, type ListValues, usualUse } from '../list/use.js';
import { quote } from '../popcorn-error.js';
import { type AskedArguments, type AskedByPath, invalidArgument } from '../syntax/parse-arguments.js';
import { type Choice, choiceOf, extentOf, placeBelow } from './choice.js';
import type { Layout } from './layout.js';
import { layoutBelow, offers, type Place, type Route, rowPlaces } from './place.js';
import { emptyPlace, setChoices } from './resolve.js';
import type { Slot } from './slot.js';

/** A list that the request gives arguments to. */
export interface AskedList {
  readonly use: ListUse;
  readonly choice: Choice;
  /** The nearest object above that is written once for all paths, and the names that lead from it to the choice. */
  readonly owner: Place | undefined;
  readonly names: readonly string[];
  /** The same field of the same objects, by other paths. */
  twins: readonly Choice[];
}

/** The root with the shape of a request's arguments, and the lists that they are for. */
export function applyArguments(route: Route, root: Place, asked: AskedByPath): [root: Place, lists: AskedList[]] {
  const lists: AskedList[] = [];
  const copy = withArguments(root, asked, lists);
  const served = new Set(lists.map(({ use }) => use.source));
  for (const each of asked.values()) if (!served.has(each.path)) throw notOnOffer(route, each);
  if (route.dialect.identity) findTwins(copy, lists, route.dialect.identity.mergesRoot);
  return [copy, lists];
}

/** Checks a request's values. An object that several paths reach is written once, so they must agree on what its lists hold. */
export function checkValues(lists: readonly AskedList[], values: ListValues): void {
  const textOf = (use: ListUse | undefined) => (use ? argumentsOf(use, values).parameters.join('&') : '');
  for (const { use, choice, twins } of lists) {
    argumentsOf(use, values);
    if (twins.every((twin) => twin === choice || textOf(twin.arguments) === textOf(use))) continue;
    const problem = `Another path also reaches ${choice.slot.label}, with other arguments, and each object is written once.`;
    const asked = values.asked.get(use.source as string) as AskedArguments;
    throw invalidArgument(nameOf(asked), `${problem} Give both paths the same.`);
  }
}

/** The values that differ from the usual, as canonical parameters. */
export function printValues(uses: readonly ListUse[], values: ListValues): string {
  const parameters = uses.flatMap((use) => {
    const usual = usualUse(use.offer, 'all');
    const usualParameters = usual ? argumentsOf(usual, values).parameters : [];
    const path = use.source ? `:${encodeText(use.source as string)}` : '';
    return argumentsOf(use, values)
      .parameters.filter((parameter) => !usualParameters.includes(parameter))
      .map((parameter) => `&${parameter.replace(':', () => path)}`);
  });
  return [...new Set(parameters)].sort().join('');
}

/** Copies the places on the way to each argument, since a place without a sub-list is shared by all requests. */
export function withArguments(
  place: Place,
  asked: AskedByPath,
  lists: AskedList[] = [],
  above?: Pick<AskedList, 'owner' | 'names'>,
): Place {
  if (asked.size === 0) return place;
  const copy = emptyPlace(place.layout, place.tree, place.scope, place.spelled);
  copy.asked = asked;
  copy.rest = place.rest;
  if (place.members) {
    copy.members = new Map([...place.members].map(([value, own]) => [value, withArguments(own, asked, lists, above)]));
  }
  const from = place.layout.identified ? { owner: copy, names: [] } : above;
  return setChoices(copy, (slot) => {
    const choice = place.bySlot[slot.index];
    if (!choice) return undefined;
    const here = { owner: from?.owner, names: [...(from?.names ?? []), slot.name] };
    const list = slot.over ?? slot;
    const own = isOnOffer(place, list) ? asked.get(list.name) : undefined;
    const below = placeBelow(choice);
    const inner = below && withArguments(below, pathsBelow(asked, slot.name), lists, here);
    if (!own && inner === below) return choice;

    // Another member of a union may offer it, and this member's list would then go out unfiltered.
    if (own && !(list.offer && takesArguments(list)))
      throw invalidArgument(nameOf(own), 'This field takes no arguments.');
    const use = own && list.offer ? askedUse(list.offer, extentOf(slot), own) : choice.arguments;
    const changed = choiceOf(slot, { ...choice, [choice.expanded ? 'expanded' : 'place']: inner, arguments: use });
    if (own && use) lists.push({ use, choice: changed, twins: [], ...here });
    return changed;
  });
}

function isOnOffer({ scope }: Place, list: Slot): boolean {
  return list.mark !== 'never' && offers(scope, list);
}

function pathsBelow(asked: AskedByPath, name: string): AskedByPath {
  const prefix = `${name}.`;
  return new Map(
    [...asked].flatMap(([path, own]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), own]] : [])),
  );
}

function nameOf(asked: AskedArguments): string {
  const kinds = ['limit', 'offset', 'sort', 'search', 'after'] as const;
  return `${kinds.find((kind) => asked[kind] !== undefined) ?? 'filter'}:${asked.path}`;
}

/** The same for a hidden relation as for one that does not exist. */
function notOnOffer(route: Route, asked: AskedArguments): Error {
  const shortest = new Map<Layout, string>([[route.layout, '']]);
  const paths = new Set<string>();
  const scopes = new Map([[route.layout, route.scope]]);
  for (const [layout, prefix] of shortest) {
    const scope = scopes.get(layout);
    const reach = (below: Layout, path: string, inside: typeof scope) => {
      if (!shortest.has(below)) scopes.set(below, inside);
      entry(shortest, below, () => path);
    };
    for (const member of layout.members?.values() ?? []) reach(member, prefix, scope);
    for (const slot of layout.slots.filter((each) => each.target && offers(scope, each))) {
      if (takesArguments(slot)) paths.add(prefix + slot.name);
      reach(layoutBelow(route, slot) as Layout, `${prefix}${slot.name}.`, scope?.get(slot.name));
    }
  }
  const offered = paths.size > 0 ? ` Select one that takes arguments: ${[...paths].slice(0, 10).join(', ')}.` : '';
  // A count may be on offer where its list is not.
  const isClosed = route.scope !== undefined && !isInScope(route, asked.path);
  const problem = isClosed ? 'This route offers no list' : 'The request neither selects nor counts a list';
  return invalidArgument(nameOf(asked), `${problem} ${quote(asked.path)}.${offered}`);
}

function isInScope({ scope }: Route, path: string): boolean {
  return path.split('.').reduce((inside, name) => inside?.get(name), scope) !== undefined;
}

function findTwins(root: Place, lists: readonly AskedList[], mergesRoot: boolean): void {
  const written = new Set(mergesRoot ? rowPlaces(root) : []);
  const reached = new Set([root]);
  for (const place of reached) {
    for (const { expanded, place: inline } of rowPlaces(place).flatMap(({ choices }) => choices)) {
      for (const own of expanded ? rowPlaces(expanded) : []) written.add(own);
      if (expanded ?? inline) reached.add((expanded ?? inline) as Place);
    }
  }
  for (const list of lists) {
    const { choice, owner, names } = list;
    if (!owner || !written.has(owner)) continue;
    const alike = [...written].filter(({ layout }) => layout.model === owner.layout.model);
    list.twins = choicesAt(alike, names).filter((twin) => twin.slot.label === choice.slot.label);
  }
}

function choicesAt(places: readonly Place[], [name, ...further]: readonly string[]): Choice[] {
  const found = places.flatMap(rowPlaces).flatMap(({ choices }) => choices.filter(({ slot }) => slot.name === name));
  return further.length === 0 ? found : choicesAt([...new Set(found.flatMap(({ place }) => place ?? []))], further);
}
