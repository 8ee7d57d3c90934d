import type { Route } from './route.js';
import type { OperationOptions } from './types.js';

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isStatus = (from: number, to: number) => (value: unknown) =>
  Number.isInteger(value) && (value as number) >= from && (value as number) <= to;
const isError = (value: unknown) => isStatus(400, 599)(value) || ['4XX', '5XX', 'default'].includes(value as string);
const isEnvelopePart = ([name, part]: [string, unknown]) =>
  part === undefined || (name === 'success' ? typeof part === 'function' : name === 'error' && isObject(part));

const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
const aString: Rule = ['a string', (value) => typeof value === 'string'];
const aList: Rule = ['a list', Array.isArray];
const anObject: Rule = ['an object', isObject];

const RULES: Record<string, Rule> = {
  list: aBoolean,
  nullable: aBoolean,
  wrapper: anObject,
  envelope: [
    '{ success: (data) => schema, error: schema }',
    (value) => isObject(value) && Object.entries(value as object).every(isEnvelopePart),
  ],
  status: [
    'a status from 200 to 299, or a list of them',
    (value) => [value].flat().length > 0 && [value].flat().every(isStatus(200, 299)),
  ],
  errors: [
    "a list of statuses from 400 to 599, '4XX', '5XX' or 'default'",
    (value) => Array.isArray(value) && value.every(isError),
  ],
  parameters: ['a list of objects', (value) => Array.isArray(value) && value.every(isObject)],
  responses: [
    'an object of Response Objects',
    (value) => isObject(value) && Object.values(value as object).every(isObject),
  ],
  operationId: aString,
  summary: aString,
  description: aString,
  tags: aList,
  deprecated: aBoolean,
  requestBody: anObject,
  security: aList,
  servers: aList,
  callbacks: anObject,
  externalDocs: anObject,
};

/** Throws for what would otherwise give a document that is invalid, or that is not true of the route. */
export function checkOperation(route: Route, options: OperationOptions): void {
  const fail = (problem: string) => {
    throw new TypeError(`operation(): ${problem}`);
  };
  if (!isObject(options)) fail('the options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (name.startsWith('x-')) continue;
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (!rule) fail(`there is no option "${name}". A route's own options go to endpoint().`);
    else if (value !== undefined && !rule[1](value)) fail(`"${name}" must be ${rule[0]}.`);
  }
  if (options.wrapper && route.at === undefined) fail('"wrapper" is given, but the endpoint has no "at".');
  for (const part of ['success', 'error'] as const) {
    if (options.envelope?.[part] && route.envelope[part] !== 'own') {
      fail(`"envelope.${part}" is given, but the endpoint has no such envelope.`);
    }
  }
}
