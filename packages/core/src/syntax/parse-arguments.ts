import { entry } from '../entry.js';
import { PopcornError, quote } from '../popcorn-error.js';
import type { Scanner } from './scanner.js';

/** What a request says of one list, still as text. The root's path is empty. */
export interface AskedArguments extends Partial<Record<SingleKind, string>> {
  readonly path: string;
  sort?: string[];
  readonly filter: AskedGroup;
  /** The dialect's own names of its parameters, for errors. */
  spelling?: Readonly<Partial<Record<string, string>>> | undefined;
}

type SingleKind = 'limit' | 'offset' | 'search' | 'after' | 'total';

/** Conditions that must all hold. */
export interface AskedGroup {
  readonly tests: Map<string, AskedTest>;
  /** By `$or`, `$and` or `$not`, and then by index. `$not` has just one. */
  readonly groups: Map<string, Map<string, AskedGroup>>;
}

/** All the parameters that give one field the same operator in the same spelling. */
export interface AskedTest {
  /** Up to the field's name, for errors. */
  readonly parameter: string;
  readonly field: string;
  readonly operator: string;
  /** Each value came with `[]` or an index, so its commas are plain characters. */
  readonly isList: boolean;
  readonly values: string[];
}

/** Several values stand for a parameter that is repeated, and none for an empty list. */
export type ArgumentParameter = readonly [name: string, value: string | readonly string[]];

/** Arguments by their dotted path. */
export type AskedByPath = ReadonlyMap<string, AskedArguments>;

/** Matches the decoded name of any parameter that means to be an argument of a relation. */
export const ARGUMENT = /^(?:limit|offset|sort|filter|search|after):/;

/** Name : Kind (`:` Path)? (`[` Key `]`)* */
const NAME = /^([a-z]+)(?::([^[\]]+))?((?:\[[^[\]]*\])*)$/;
const INDEX = /^\d*$/;
const MOST_GROUP_LEVELS = 3;

export const emptyGroup = (): AskedGroup => ({ tests: new Map(), groups: new Map() });

/** A request's arguments by path. They count toward the limits on the same scanner as its include. */
export function parseArguments(
  parameters: readonly ArgumentParameter[],
  scanner: Scanner,
): Map<string, AskedArguments> {
  const byPath = new Map<string, AskedArguments>();
  for (const [name, given] of parameters) {
    const value = String(given);
    scanner.open(name + value);
    const [, kind, path = '', brackets] = NAME.exec(name) ?? [];
    const keys = brackets ? brackets.slice(1, -1).split('][') : [];
    const asked = entry(byPath, path, () => ({ path, filter: emptyGroup() }));
    if (path) for (let depth = path.split('.').length; depth > 0; depth--) scanner.count(depth);

    let names = 0;
    if (kind === 'filter' && keys[0]) {
      const { operator, isList } = addTest(asked, name, keys, [given].flat());
      names = !isList && /^(in|notIn)$/.test(operator) ? value.split(',').length : [given].flat().length;
    } else if (kind === 'sort' && keys.length < 2 && INDEX.test(keys[0] ?? '')) {
      asked.sort ??= [];
      if (!asked.sort.includes(value)) asked.sort.push(value);
      names = value.split(',').length;
    } else if (kind && kind !== 'filter' && keys.length === 0) {
      const own = kind as SingleKind;
      if ((asked[own] ?? value) !== value) throw invalidArgument(name, 'It is given twice. Give it once.');
      asked[own] = value;
    } else throw malformed(name);
    for (; names > 0; names--) scanner.count(1);
  }
  return byPath;
}

/**
 * Filter : Group* `[` Field `]` (`[` Operator `]`)? (`[` Index? `]`)?
 * Group : `[$not]` | (`[$or]` | `[$and]`) `[` Index `]`
 */
function addTest(
  { path, filter }: AskedArguments,
  name: string,
  keys: readonly string[],
  values: readonly string[],
): AskedTest {
  let group = filter;
  let at = 0;
  for (let levels = 1; /^\$(or|and|not)$/.test(keys[at] ?? '') && at + 1 < keys.length; levels++) {
    if (levels > MOST_GROUP_LEVELS) throw invalidArgument(name, `Groups nest ${MOST_GROUP_LEVELS} deep at most.`);
    const kind = keys[at++] as string;
    const index = kind === '$not' ? '0' : (keys[at++] as string);
    if (!/^\d+$/.test(index)) throw invalidArgument(name, `Number each group: [${kind}][0][field].`);
    group = entry(
      entry(group.groups, kind, () => new Map()),
      index,
      emptyGroup,
    );
  }
  const [field, ...rest] = keys.slice(at);
  const isList = rest.length > 0 && INDEX.test(rest.at(-1) as string);
  if (isList) rest.pop();
  if (!field || rest.length > 1) throw malformed(name);
  const [operator = 'eq'] = rest;
  const test = entry(group.tests, `${isList}[${operator}]${field}`, () => {
    const parameter = `${nameAt('filter', { path })}[${keys.slice(0, at + 1).join('][')}]`;
    return { parameter, field, operator, isList, values: [] };
  });
  for (const value of values) test.values.push(value);
  return test;
}

/** The tests of a group, and of those inside it. */
export function testsIn({ tests, groups }: AskedGroup): AskedTest[] {
  return [...tests.values(), ...[...groups.values()].flatMap((each) => [...each.values()].flatMap(testsIn))];
}

/** `limit:comments`, or for the root `limit`. */
export function nameAt(kind: string, { path, spelling }: Pick<AskedArguments, 'path' | 'spelling'>): string {
  return path ? `${kind}:${path}` : (spelling?.[kind] ?? kind);
}

function malformed(name: string): PopcornError {
  const forms = 'limit:<path>, offset:<path>, sort:<path>, filter:<path>[field] or filter:<path>[field][operator]';
  return invalidArgument(name, `Write ${ARGUMENT.test(name) ? forms : forms.replaceAll(':<path>', '')}.`);
}

export function invalidArgument(parameter: string, problem: string): PopcornError {
  const error = new PopcornError('invalid_argument', `Invalid argument ${quote(parameter)}. ${problem}`);
  return Object.assign(error, { source: { parameter } });
}
