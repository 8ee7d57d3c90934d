// Arguments as the options of `@popcorn/client`.
import type { Argument, Offer } from './arguments.js';
import { type Entries, grouped, list, object, string } from './code.js';

/** For the arguments of relations: by kind, and then by path. */
export function argumentOptions(given: readonly Argument[], offers: readonly Offer[]): Entries {
  const filtersOf = (path: string) => offers.find((offer) => offer.path === path)?.filterable ?? [];
  const byPath = (ofKind: Argument[]) =>
    grouped(
      ofKind,
      ({ path }) => path,
      (group, path) => codeOf(group, filtersOf(path)),
    );
  return grouped(
    given,
    ({ kind }) => kind,
    (ofKind) => object(byPath(ofKind)),
  );
}

/** For a route with a list, whose own arguments have no path. */
export function listOptions(given: readonly Argument[], offers: readonly Offer[]): Entries {
  const filters = offers.find(({ path }) => !path)?.filterable ?? [];
  const [own, below] = [given.filter(({ path }) => !path), given.filter(({ path }) => path)];
  return [
    ...grouped(
      own,
      ({ kind }) => kind,
      (group) => codeOf(group, filters),
    ),
    ['relations', object(argumentOptions(below, offers))],
  ];
}

/** Of one kind of argument on one list. Only a filter has several parameters. */
function codeOf(group: readonly Argument[], filters: Offer['filterable']): string | undefined {
  const { kind, value } = group[0] as Argument;
  if (kind === 'limit' || kind === 'offset') return String(Number(value));
  if (kind === 'total') return value;
  if (kind === 'sort') return list((value.match(/[^,\s]([^,]*[^,\s])?/g) ?? []).map(string));
  if (kind !== 'filter') return string(value);
  const conditionsOn = (tests: Argument[], field: string) => {
    const filter = filters.find(({ name }) => name === field);
    return object(tests.map(({ operator = '', value: text }) => [operator, operandOf(operator, text, filter)]));
  };
  return object(grouped(group, ({ field = '' }) => field, conditionsOn));
}

type Filter = Offer['filterable'][number] | undefined;

function operandOf(operator: string, text: string, filter: Filter): string {
  if (operator === 'null') return text;
  if (operator === 'in' || operator === 'notIn') return list(text.split(',').map((item) => literal(item, filter)));
  return literal(text, filter);
}

/** A date stays text: `new Date` would read one without a zone as local time, where the server reads UTC. */
function literal(text: string, filter: Filter): string {
  if (filter?.kind === 'enum') return JSON.stringify(filter.values?.find((value) => String(value) === text));
  if (filter?.kind === 'boolean') return text.trim();
  if (filter?.kind === 'number') return String(Number(text));
  const isPlainText = filter?.kind === 'string' && !filter.decimal && !filter.format;
  return string(isPlainText ? text : text.trim());
}
