// A request as text to paste. Whatever came from a user or a model is quoted for the place that it lands in.
import { argumentOptions } from './argument-code.js';
import { type Argument, offersIn } from './arguments.js';
import { commas, grouped, IDENTIFIER, keyOf, list, object, string, strings } from './code.js';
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

/** Code for `@popcorn/client`, or for plain `fetch` where that client cannot make the call. */
export function asCode(call: Call, origin: string, ticks: Ticks | undefined): string {
  const { route, text, params, query } = call.state;
  const { dialect, envelope, parameters, defaults, list: own } = route.description;
  const at = own?.paging === 'body' ? 'items' : route.description.at;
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
  const rows = !own && /:\w+\/?$/.test(path) ? `typeof ${route.root.name}` : `(typeof ${route.root.name})[]`;
  const payload =
    own?.paging === 'body'
      ? `{ items: ${rows}; next: string | null; total?: number }`
      : (at?.split('.') ?? []).reduceRight((inner, key) => `{ ${keyOf(key)}: ${inner} }`, rows);
  const select = route.syntax.isParameters ? bracketsForSideloading(levelOf(route, ticks)) : text.trim();
  const values = (pairs: readonly { value: string }[]) => pairs.map(({ value }) => string(value));
  const options = object([
    ['params', strings(Object.entries(params))],
    [
      'query',
      object(
        grouped(
          [...call.arguments.filter((each) => !isTyped(each)), ...pairsOf(query)],
          ({ name }) => name,
          (pairs) => (pairs.length > 1 ? list(values(pairs)) : values(pairs)[0]),
        ),
      ),
    ],
    ...argumentOptions(call.arguments.filter(isTyped), offersIn(route, ticks)),
  ]);
  return `import { createClient } from "@popcorn/client";
import type { ${route.root.name} } from "./models.js";

const api = createClient(${client});
const data = await api
  .route<${commas(payload, object([['defaults', defaults && string(defaults)]]))}>(${commas(string(path), object([['at', at && string(at)]]))})
  .get(${commas(select ? string(select) : options && 'undefined', options)});
`;
}

/** Whether the client has an option for it. */
function isTyped({ path, kind, name }: Argument): boolean {
  return path !== '' && !/^(search|after)$/.test(kind) && !/\[.*\..*\]|\[(notIn|contains|startsWith)\]$/.test(name);
}

/** A mistake that the server would name is a compile error in the client. */
function compiles(call: Call): boolean {
  try {
    return call.state.route.strict.select({ url: urlOf(call) }).ignored.length === 0;
  } catch {
    return false;
  }
}
