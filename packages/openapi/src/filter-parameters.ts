// OpenAPI's `deepObject` has one level, and generated clients send no more. So each field is a parameter of its own.
import type { FieldDescription } from '@popcorn/core/describe';
import type { Components } from './components.js';
import { enumSchema } from './field-schema.js';
import { anyOf, objectOf } from './keywords.js';
import { objectParameter } from './parameter.js';
import { type Group, groupBy } from './route.js';
import type { Parameter, Schema } from './types.js';
import { capitalised, code, listing } from './wording.js';

type Filter = NonNullable<FieldDescription['arguments']>['filterable'][number];

/** A list that takes filters. */
export interface FilteredList {
  /** `filter`, or `filter:<path>`. */
  readonly name: string;
  /** What is filtered, in words. */
  readonly subject: string;
  readonly filters: readonly Filter[];
  /** Whether its groups get parameters too, which are several for each field. */
  readonly listsGroups: boolean;
}

/** OpenAPI cannot name a family of parameters, so only the first groups are listed. */
const GROUPS = {
  '[$or][0]': 'the first alternative',
  '[$or][1]': 'the second alternative',
  '[$or][2]': 'the third alternative',
  '[$not]': 'the conditions that must not all hold',
};
/** These say something new only of related rows: "has this label and that one". */
const GROUPS_OF_RELATED = { '[$and][0]': 'the first related row', '[$and][1]': 'the second related row' };

/** Type generators offer no keys for this, and validators let any through, for Popcorn to check. */
const SOME_OBJECT = { type: 'object' };

export function filterParameters(components: Components, list: FilteredList): Parameter[] {
  const fields = [...groupBy(list.filters, ({ name }) => name)];
  if (fields.length === 0) return [];
  const parameterFor = (group: string, text: string, [field, alike]: (typeof fields)[number]) =>
    objectParameter(`${list.name}${group}[${field}]`, [text], conditionSchema(components, alike));
  const inGroups = (groups: Record<string, string>, listed: typeof fields) =>
    Object.entries(list.listsGroups ? groups : {}).flatMap(([group, meaning]) =>
      listed.map((field) => parameterFor(group, `A condition on ${code(field[0])}, in ${meaning}.`, field)),
    );
  const related = fields.filter(([field]) => field.includes('.'));
  return [
    wholeFilter(list, fields),
    ...fields.map((field) => parameterFor('', `The value of ${code(field[0])}, or operators with theirs.`, field)),
    ...inGroups(GROUPS, fields),
    ...inGroups(GROUPS_OF_RELATED, related),
  ];
}

/** Validators gather all of a list's conditions under this name, whichever parameter described them. */
function wholeFilter({ name, subject }: FilteredList, fields: readonly [string, Group<Filter>][]): Parameter {
  const text = [
    `Keeps ${subject} that meet every condition: ${code(`${name}[<field>]=<value>`)} or ${code(`${name}[<field>][<operator>]=<value>`)}. ` +
      '`in` and `notIn` take values separated by commas. ' +
      `Conditions can be grouped, three deep at most, under ${code(`${name}[$or][<index>]`)}, ${code(`${name}[$and][<index>]`)} and ${code(`${name}[$not]`)}.`,
    listing(
      'On offer',
      fields.map(([field]) => field),
    ),
  ];
  const values = fields.map(([field, alike]) => [field, anyOf(...alike.map(valueSchema), SOME_OBJECT)] as const);
  const numbered = anyOf({ type: 'array', items: SOME_OBJECT }, SOME_OBJECT);
  const groups = Object.entries({ $or: numbered, $and: numbered, $not: SOME_OBJECT });
  return objectParameter(name, text, objectOf([...values, ...groups], [], false));
}

function conditionSchema(components: Components, alike: Group<Filter>): Schema {
  // The value comes first, so that Swagger UI shows an empty box for it.
  const schema = anyOf(...alike.map(valueSchema), ...alike.map(operatorsSchema));
  const [{ name, kind, operators }] = alike;
  const isText = (operators as readonly string[]).includes('contains');
  const word = kind === 'enum' ? name : isText ? 'text' : kind;
  return components.referToOwn(`Popcorn${capitalised(word)}Filter`, () => schema, JSON.stringify([word, schema]));
}

function operatorsSchema(filter: Filter): Schema {
  const list = { type: 'string', description: 'Values, separated by commas.' };
  const special: Record<string, Schema> = { in: list, notIn: list, null: { type: 'boolean' } };
  const operators = filter.operators.map((operator) => [operator, special[operator] ?? valueSchema(filter)] as const);
  return objectOf(operators, [], false);
}

function valueSchema({ kind, values = [] }: Filter): Schema {
  if (kind === 'enum') return enumSchema(values);
  return { type: kind === 'number' || kind === 'boolean' ? kind : 'string' };
}
