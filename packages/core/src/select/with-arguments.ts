import { entry } from '../entry.js';
import { quote } from '../popcorn-error.js';
import { type AskedArguments, invalidArgument } from '../syntax/parse-arguments.js';
import { type Arguments, encodeText } from './arguments.js';
import { checkArguments } from './check-arguments.js';
import { type Choice, choiceOf, placeBelow } from './choice.js';
import type { Layout } from './layout.js';
import { takesArguments } from './offer.js';
import { layoutBelow, offers, type Place, type Route, rowPlaces } from './place.js';
import { emptyPlace, setChoices } from './resolve.js';
import type { Slot } from './slot.js';

/** Arguments by their dotted path from a place. */
export type AskedByPath = ReadonlyMap<string, AskedArguments>;

interface Applied {
  readonly asked: AskedArguments;
  readonly slot: Slot;
  readonly choice: Choice;
  /** The nearest object above that is written once for all paths, and the names that lead from it to the choice. */
  readonly owner: Place | undefined;
  readonly names: readonly string[];
}

/** The root with a request's arguments, and those that differ from the usual as canonical parameters. */
export function applyArguments(route: Route, root: Place, asked: AskedByPath): [root: Place, parameters: string] {
  const applied: Applied[] = [];
  const copy = withArguments(root, asked, applied);
  const served = new Set(applied.map((each) => each.asked));
  for (const each of asked.values()) if (!served.has(each)) throw notOnOffer(route, each);
  if (route.dialect.identity) checkAgreement(copy, applied, route.dialect.identity.mergesRoot);

  const parameters = applied.flatMap(({ asked: { path }, slot, choice }) =>
    (choice.arguments?.parameters ?? [])
      .filter((parameter) => !slot.offer?.usual?.parameters.includes(parameter))
      .map((parameter) => `&${parameter.replace(':', () => `:${encodeText(path)}`)}`),
  );
  return [copy, [...new Set(parameters)].sort().join('')];
}

/** Copies the places on the way to each argument, since a place without a sub-list is shared by all requests. */
export function withArguments(
  place: Place,
  asked: AskedByPath,
  applied: Applied[] = [],
  above?: Pick<Applied, 'owner' | 'names'>,
): Place {
  if (asked.size === 0) return place;
  const copy = emptyPlace(place.layout, place.tree, place.scope, place.spelled);
  copy.asked = asked;
  copy.rest = place.rest;
  if (place.members) {
    copy.members = new Map(
      [...place.members].map(([value, own]) => [value, withArguments(own, asked, applied, above)]),
    );
  }
  const from = place.layout.identified ? { owner: copy, names: [] } : above;
  return setChoices(copy, (slot) => {
    const choice = place.bySlot[slot.index];
    if (!choice) return undefined;
    const here = { owner: from?.owner, names: [...(from?.names ?? []), slot.name] };
    const list = slot.counts ?? slot;
    const own = offers(place.scope, list) ? asked.get(list.name) : undefined;
    const below = placeBelow(choice);
    const inner = below && withArguments(below, pathsBelow(asked, slot.name), applied, here);
    if (!own && inner === below) return choice;

    let given: Arguments | undefined;
    if (own) {
      // Another member of a union may offer it, and this member's list would then go out unfiltered.
      if (!list.offer || !takesArguments(list)) throw invalidArgument(nameOf(own), 'This field takes no arguments.');
      given = checkArguments(list.offer, own);
    }
    const changed = choiceOf(slot, { ...choice, [choice.expanded ? 'expanded' : 'place']: inner, arguments: given });
    if (own) applied.push({ asked: own, slot: list, choice: changed, ...here });
    return changed;
  });
}

function pathsBelow(asked: AskedByPath, name: string): AskedByPath {
  const prefix = `${name}.`;
  return new Map(
    [...asked].flatMap(([path, own]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), own]] : [])),
  );
}

function nameOf(asked: AskedArguments): string {
  return `${(['limit', 'offset', 'sort'] as const).find((kind) => asked[kind] !== undefined) ?? 'filter'}:${asked.path}`;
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
  return invalidArgument(
    nameOf(asked),
    `The request neither selects nor counts a list ${quote(asked.path)}.${offered}`,
  );
}

/** An object that several paths reach is written once, so they must agree on what its lists hold. */
function checkAgreement(root: Place, applied: readonly Applied[], mergesRoot: boolean): void {
  const written = new Set(mergesRoot ? rowPlaces(root) : []);
  const reached = new Set([root]);
  for (const place of reached) {
    for (const { expanded, place: inline } of rowPlaces(place).flatMap(({ choices }) => choices)) {
      for (const own of expanded ? rowPlaces(expanded) : []) written.add(own);
      if (expanded ?? inline) reached.add((expanded ?? inline) as Place);
    }
  }
  const textOf = (choice: Choice) => choice.arguments?.parameters.join('&') ?? '';
  for (const { asked, choice, owner, names } of applied) {
    if (!owner || !written.has(owner)) continue;
    const twins = [...written].filter(({ layout }) => layout.model === owner.layout.model);
    if (
      choicesAt(twins, names).some((twin) => twin.slot.label === choice.slot.label && textOf(twin) !== textOf(choice))
    ) {
      const problem = `Another path also reaches ${choice.slot.label}, with other arguments, and each object is written once.`;
      throw invalidArgument(nameOf(asked), `${problem} Give both paths the same.`);
    }
  }
}

function choicesAt(places: readonly Place[], [name, ...further]: readonly string[]): Choice[] {
  const found = places.flatMap(rowPlaces).flatMap(({ choices }) => choices.filter(({ slot }) => slot.name === name));
  return further.length === 0 ? found : choicesAt([...new Set(found.flatMap(({ place }) => place ?? []))], further);
}
