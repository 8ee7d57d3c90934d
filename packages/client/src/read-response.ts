import type { Take } from './dialects.js';
import type { ClientOptions, Json } from './options.js';
import { ResponseError } from './response-error.js';

/** The payload of a response, out of its envelope. Throws a `ResponseError` if there is none. */
export async function readResponse(
  response: Response,
  { envelope }: ClientOptions,
  read: (body: Json, take: Take) => unknown,
): Promise<unknown> {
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
  const take: Take = (from, name) => {
    if (from?.[name] === undefined)
      throw unexpected(`has no "${name}". Do "dialect" and "envelope" match the server's?`);
    return from[name];
  };

  return read(own.success ? own.success(body) : body, take);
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
