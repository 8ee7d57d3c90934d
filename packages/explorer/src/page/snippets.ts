// A request as text to paste. Whatever came from a user or a model is quoted for the place that it lands in.
import { type Argument, offersIn } from './arguments.js';
import { bracketsForSideloading } from './print.js';
import { pairsOf } from './query.js';
import { type Call, urlOf } from './request.js';
import { PATH_PART } from './route.js';
import type { Ticks } from './ticks.js';
import { levelOf } from './translate.js';

const absolute = (url: string, origin: string) => (url.startsWith('http') ? url : origin + url);

export function asCurl(call: Call, origin: string): string {
  const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;
  const headers = call.headers.map(([name, value]) => `-H ${quote(`${name}: ${value}`)} `);
  return `curl -g ${headers.join('')}${quote(absolute(urlOf(call), origin))}`;
}

type Entries = readonly (readonly [name: string, code: string | undefined])[];

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const string = (text: string) => JSON.stringify(text);
const list = (items: readonly string[]) => `[${items.join(', ')}]`;
const strings = (entries: readonly (readonly [string, string])[]) =>
  object(entries.map(([name, value]) => [name, string(value)]));
/** In a literal, a plain `__proto__` would set the prototype. */
const keyOf = (name: string) =>
  name === '__proto__' ? `[${string(name)}]` : IDENTIFIER.test(name) ? name : string(name);
const commas = (...codes: (string | undefined)[]) => codes.filter(Boolean).join(', ');

/** `undefined` if it would be empty. */
function object(entries: Entries): string | undefined {
  const kept = entries.flatMap(([name, code]) => (code ? [`${keyOf(name)}: ${code}`] : []));
  return kept.length > 0 ? `{ ${kept.join(', ')} }` : undefined;
}

function grouped<Item>(
  items: readonly Item[],
  by: (item: Item) => string,
  code: (group: Item[]) => string | undefined,
) {
  return object([...new Set(items.map(by))].map((key) => [key, code(items.filter((item) => by(item) === key))]));
}

/** Code for `@popcorn/client`, or for plain `fetch` where that client cannot make the call. */
export function asCode(call: Call, origin: string, ticks: Ticks | undefined): string {
  const { route, text, params, query } = call.state;
  const { dialect, envelope, parameters, at, defaults } = route.description;
  const headers = strings(call.headers);
  const isReadable = dialect !== 'jsonapi' && envelope.success !== 'own' && IDENTIFIER.test(route.root.name);
  if (!ticks || !isReadable || !compiles(call)) {
    const init = object([['headers', headers]]);
    return `const response = await fetch(${commas(string(absolute(urlOf(call), origin)), init)});\nconst data = await response.json();\n`;
  }

  const parameter = parameters.include ?? parameters.pathFields ?? '';
  const client = object([
    ['baseUrl', string(absolute(call.baseUrl, origin))],
    ['dialect', dialect === 'popcorn' ? undefined : string(dialect)],
    ['parameter', ['include', 'fields'].includes(parameter) ? undefined : string(parameter)],
    ['envelope', envelope.success === 'none' ? 'false' : undefined],
    ['headers', headers],
  ]);
  const path = route.path.replace(PATH_PART, (_, colon, braces) => `:${colon ?? braces}`);
  const rows = /:\w+\/?$/.test(path) ? `typeof ${route.root.name}` : `(typeof ${route.root.name})[]`;
  const payload = (at?.split('.') ?? []).reduceRight((inner, key) => `{ ${keyOf(key)}: ${inner} }`, rows);
  const select = route.syntax.isParameters ? bracketsForSideloading(levelOf(route, ticks)) : text.trim();
  const values = (pairs: readonly { value: string }[]) => pairs.map(({ value }) => string(value));
  const options = object([
    ['params', strings(Object.entries(params))],
    [
      'query',
      grouped(
        pairsOf(query),
        ({ name }) => name,
        (pairs) => (pairs.length > 1 ? list(values(pairs)) : values(pairs)[0]),
      ),
    ],
    ...argumentOptions(call, ticks),
  ]);
  return `import { createClient } from "@popcorn/client";
import type { ${route.root.name} } from "./models.js";

const api = createClient(${client});
const data = await api
  .route<${commas(payload, object([['defaults', defaults && string(defaults)]]))}>(${commas(string(path), object([['at', at && string(at)]]))})
  .get(${commas(select ? string(select) : options && 'undefined', options)});
`;
}

/** A mistake that the server would name is a compile error in the client. */
function compiles(call: Call): boolean {
  try {
    return call.state.route.strict.select({ url: urlOf(call) }).ignored.length === 0;
  } catch {
    return false;
  }
}

function argumentOptions(call: Call, ticks: Ticks): Entries {
  const offers = offersIn(call.state.route.root, ticks);
  const byPath = (kind: string, code: (group: Argument[]) => string | undefined) =>
    [
      kind,
      grouped(
        call.arguments.filter((each) => each.kind === kind),
        ({ path }) => path,
        code,
      ),
    ] as const;
  const condition = ({ path, field, operator = '', value }: Argument) => {
    const filter = offers.find((offer) => offer.path === path)?.filterable.find(({ name }) => name === field);
    const code =
      operator === 'in'
        ? list(value.split(',').map((item) => literal(item, filter)))
        : literal(value, operator === 'null' ? { kind: 'boolean' } : filter);
    return [operator, code] as const;
  };
  return [
    ...['limit', 'offset'].map((kind) => byPath(kind, ([first]) => first && literal(first.value, { kind: 'number' }))),
    byPath(
      'sort',
      ([first]) =>
        first &&
        list(
          first.value
            .split(',')
            .flatMap((term) => term.trim() || [])
            .map(string),
        ),
    ),
    byPath('filter', (group) =>
      grouped(
        group,
        ({ field = '' }) => field,
        (conditions) => object(conditions.map(condition)),
      ),
    ),
  ];
}

/** A date stays text: `new Date` would read one without a zone as local time, where the server reads UTC. */
function literal(text: string, { kind, values }: { kind?: string; values?: readonly unknown[] } = {}): string {
  if (kind === 'enum') return JSON.stringify(values?.find((value) => String(value) === text));
  if (kind === 'boolean') return text.trim();
  return kind === 'number' ? String(Number(text)) : string(text);
}
