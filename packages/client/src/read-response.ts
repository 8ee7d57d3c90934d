import { link } from './link.js';
import type { ClientOptions, Json } from './options.js';
import { ResponseError } from './response-error.js';

/** The payload of a response, out of its envelope. Throws a `ResponseError` if there is none. */
export async function readResponse(
  response: Response,
  options: ClientOptions,
  at: string | undefined,
): Promise<unknown> {
  const { dialect = 'popcorn', envelope } = options;
  const text = await response.text();
  let body: Json = text;
  let isJson = true;
  try {
    body = JSON.parse(text);
  } catch {
    isJson = false;
  }
  const own = envelope || {};
  if (!response.ok) throw failure(response, body, isJson ? own.error : undefined);
  if (!text) return undefined;

  const unexpected = (problem: string) =>
    new ResponseError('invalid_response', `The response ${problem}`, response, body);
  if (!isJson) throw unexpected('is not JSON.');
  const take = (from: Json, name: string) => {
    if (from?.[name] === undefined)
      throw unexpected(`has no "${name}". Do "dialect" and "envelope" match the server's?`);
    return from[name];
  };

  const payload: Json = own.success ? own.success(body) : body;
  if (dialect !== 'sideload')
    return own.success || envelope === false ? payload : take(body, dialect === 'rest' ? 'data' : 'Data');

  const { collection, resource, included, ...wrapper } = payload ?? {};
  const rows = link(collection ?? take(payload, 'resource'), included);
  return at ? putAt(wrapper, at.split('.'), rows) : rows;
}

/** Side-loading takes the rows out of their wrapper. */
function putAt(wrapper: Json, [name, ...deeper]: string[], rows: unknown): unknown {
  return name === undefined ? rows : { ...wrapper, [name]: putAt(wrapper?.[name], deeper, rows) };
}

/** Reads either error body, whatever the dialect, and the `message` that frameworks' own errors tend to have. */
function failure(response: Response, body: Json, read: ((body: Json) => Json) | undefined): ResponseError {
  let own: Json;
  try {
    own = read?.(body);
  } catch {
    // A proxy's error need not have the application's shape, and its status must not be lost for that.
  }
  const firstText = (...values: unknown[]) => values.find((value) => value && typeof value === 'string') as string;
  return new ResponseError(
    firstText(own?.code, body?.Error?.Code, body?.code, 'http_error'),
    firstText(
      own?.message,
      body?.Error?.Message,
      body?.detail,
      body?.message,
      `The server answered ${response.status}.`,
    ),
    response,
    body,
  );
}
