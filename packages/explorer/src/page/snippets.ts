// A request as text to paste. Whatever came from a user or a model is quoted for the place that it lands in.
import { argumentOptions, listOptions } from './argument-code.js';
import { offersIn } from './arguments.js';
import { commas, grouped, IDENTIFIER, keyOf, list, object, string, strings } from './code.js';
import { bracketsForSideloading } from './print.js';
import { type Pair, pairsOf } from './query.js';
import { type Call, urlOf } from './request.js';
import { PATH_PART, type Route } from './route.js';
import type { Ticks } from './ticks.js';
import { levelOf } from './translate.js';

const absolute = (url: string, origin: string) => (url.startsWith('http') ? url : origin + url);

export function asCurl(call: Call, origin: string): string {
  const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;
  const headers = call.headers.map(([name, value]) => `-H ${quote(`${name}: ${value}`)} `);
  return `curl -g ${headers.join('')}${quote(absolute(urlOf(call), origin))}`;
}

/** Code for `@popcorn/client`, or for plain `fetch` where that client cannot make the call. */
export function asCode(call: Call, origin: string, ticks: Ticks | undefined): string {
  const { route, text, params, query } = call.state;
  const { dialect, envelope, parameters, list: isList } = route.description;
  const headers = strings(call.headers);
  const isReadable = dialect !== 'jsonapi' && envelope.success !== 'own' && IDENTIFIER.test(route.root.name);
  const isText = asksForExport(call);
  if (!ticks || !isReadable || isText || !compiles(call)) {
    const init = object([['headers', headers]]);
    return `const response = await fetch(${commas(string(absolute(urlOf(call), origin)), init)});\nconst data = await response.${isText ? 'text' : 'json'}();\n`;
  }

  const parameter = parameters.include ?? parameters.pathFields ?? '';
  const client = object([
    ['baseUrl', string(absolute(call.baseUrl, origin))],
    ['dialect', dialect === 'popcorn' ? undefined : string(dialect)],
    ['parameter', ['include', 'fields'].includes(parameter) ? undefined : string(parameter)],
    ['envelope', envelope.success === 'none' ? 'false' : undefined],
    ['headers', headers],
  ]);
  const select = route.syntax.isParameters ? bracketsForSideloading(levelOf(route, ticks)) : text.trim();
  const options = object([
    ['params', strings(Object.entries(params))],
    ['query', object(grouped(pairsOf(query), ({ name }) => name, valuesOf))],
    ...(isList ? listOptions : argumentOptions)(call.arguments, offersIn(route, ticks)),
  ]);
  const [create, from] = isList ? ['createListClient', '@popcorn/client/list'] : ['createClient', '@popcorn/client'];
  return `import { ${create} } from "${from}";
import type { ${route.root.name} } from "./models.js";

const api = ${create}(${client});
const data = await api
  .${routeCode(route)}
  .get(${commas(select ? string(select) : options && 'undefined', options)});
`;
}

function asksForExport({ state, headers }: Call): boolean {
  const named = pairsOf(state.query).find(({ name }) => name === 'format')?.value;
  const accept = new Headers([...headers]).get('Accept') ?? '';
  const { formats = [] } = state.route.description.list ?? {};
  return formats.some(({ name, mediaType }) => (named ? named === name : accept.startsWith(mediaType)));
}

function valuesOf(pairs: readonly Pair[]): string | undefined {
  const values = pairs.map(({ value }) => string(value));
  return values.length > 1 ? list(values) : values[0];
}

/** The call that describes the route to the client. */
function routeCode({ path: listed, root, description }: Route): string {
  const path = listed.replace(PATH_PART, (_, colon, braces) => `:${colon ?? braces}`);
  const { at, list: isList, defaults } = description;
  const model = `typeof ${root.name}`;
  const anyList = isList && 'import("@popcorn/core").ListOptions';
  const options =
    defaults &&
    object([
      ['defaults', string(defaults)],
      ['list', anyList],
    ]);
  if (isList) return `list<${commas(model, options)}>(${string(path)})`;
  const rows = /:\w+\/?$/.test(path) ? model : `(${model})[]`;
  const payload = (at?.split('.') ?? []).reduceRight((inner, key) => `{ ${keyOf(key)}: ${inner} }`, rows);
  return `route<${commas(payload, options)}>(${commas(string(path), object([['at', at && string(at)]]))})`;
}

/** A mistake that the server would name is a compile error in the client. */
function compiles(call: Call): boolean {
  try {
    return call.state.route.strict.select({ url: urlOf(call) }).ignored.length === 0;
  } catch {
    return false;
  }
}
