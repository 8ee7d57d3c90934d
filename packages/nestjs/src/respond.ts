import { StreamableFile } from '@nestjs/common';
import type { Answer } from '@popcorn/core/adapter';
import { asBytes, takesBytes } from './bytes.js';
import { isSent, JSON_TYPE, removeHeaders, setHeader, toBuffer } from './platform.js';
import { projectItems } from './project-items.js';
import { refusal } from './refusal.js';
import { addHeaders, type Visit } from './visit.js';

/** What to hand Nest in place of a handler's result, or a promise of it. */
export function respond(visit: Visit, result: unknown): unknown {
  const { exchange, response } = visit;
  if (isSent(response)) return result;
  // The handler may have set a `Vary` of its own.
  addHeaders(visit);
  const { statusCode } = response;
  const type = response.getHeader('content-type');

  if (typeof result === 'string' || result instanceof Uint8Array) {
    if (!exchange.takesText(statusCode, type)) return result;
    return settle(
      visit,
      () => exchange.renderText(result, statusCode, type),
      (answer) => (answer ? parsed(visit, answer) : result),
    );
  }
  if (result instanceof StreamableFile) return respondWithFile(visit, result, type);
  if (isWebResponse(result)) return respondWithResponse(visit, result);
  if (isAsyncIterable(result)) {
    if (!exchange.takesStream(statusCode, type))
      return exchange.takesValue(statusCode) ? projectItems(visit, result) : result;
    const chunks = result as AsyncIterable<string | Uint8Array>;
    return settle(
      visit,
      () => exchange.renderStream(chunks, statusCode, type),
      (answer) => fileOf(answer),
    );
  }

  if (!exchange.takesValue(statusCode) || result instanceof ArrayBuffer) return result;
  const { model, options } = exchange.endpoint;
  if (Object(result) !== result && !model && options.envelope === false && options.dialect !== 'sideload')
    return result;
  if (takesBytes(visit))
    return settle(
      visit,
      () => exchange.render(result),
      ({ body }) => asBytes(visit, body),
    );
  return settle(
    visit,
    () => exchange.renderValue(result),
    ({ body }) => asValue(visit, body),
  );
}

/** Runs a step of core's, and brings the headers in line with its outcome. It stays synchronous where the step is. */
function settle<Outcome extends Answer<unknown> | undefined>(
  { exchange, response }: Visit,
  step: () => Outcome | Promise<Outcome>,
  toResult: (answer: Outcome) => unknown,
): unknown {
  const fail = (error: unknown) => {
    if (!isSent(response)) removeHeaders(response, exchange.stale);
    throw error;
  };
  const finish = (answer: Outcome) => {
    // Something else, such as a time-out, has answered while the loaders ran.
    if (isSent(response)) return undefined;
    if (answer?.status !== undefined) throw refusal(answer as Answer, response);
    if (answer) removeHeaders(response, answer.stale);
    if (answer?.contentType) setHeader(response, 'Content-Type', answer.contentType);
    return toResult(answer);
  };
  let outcome: Outcome | Promise<Outcome>;
  try {
    outcome = step();
  } catch (error) {
    return fail(error);
  }
  return outcome instanceof Promise ? outcome.then(finish, fail) : finish(outcome);
}

/** Outer interceptors would encode JSON text a second time. */
function parsed(visit: Visit, { body }: Answer): unknown {
  return asValue(visit, JSON.parse(toBuffer(body).toString()));
}

/** Nest serialises objects only: it would send `null` as no body, and a string as it is. */
function asValue({ response }: Visit, value: unknown): unknown {
  if (Object(value) === value) return value;
  setHeader(response, 'Content-Type', JSON_TYPE);
  return JSON.stringify(value ?? null);
}

function respondWithFile(visit: Visit, file: StreamableFile, given: unknown): unknown {
  const { exchange, response } = visit;
  const { type, disposition } = file.getHeaders();
  if (!exchange.takesStream(response.statusCode, given ?? type)) return file;
  const step = () => exchange.renderStream(file.getStream(), response.statusCode, given ?? type);
  return settle(visit, step, (answer) => fileOf(answer, { type, disposition }));
}

function fileOf({ body }: Answer, headers?: StreamableFile['options']): StreamableFile {
  return new StreamableFile(toBuffer(body), headers);
}

function respondWithResponse(visit: Visit, original: globalThis.Response): unknown {
  const step = () => visit.exchange.renderResponse(original, original.headers.get('content-type'));
  return settle(visit, step, (answer) => {
    if (!answer) return original;
    const headers = new Headers(original.headers);
    if (answer.contentType) headers.set('content-type', answer.contentType);
    for (const name of answer.stale) headers.delete(name);
    const vary = visit.exchange.headers(headers.get('vary')).Vary;
    if (vary && headers.has('vary')) headers.set('vary', vary);
    return new Response(answer.body, { status: original.status, headers });
  });
}

function isWebResponse(value: unknown): value is globalThis.Response {
  return (value as globalThis.Response | undefined)?.[Symbol.toStringTag as never] === 'Response';
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === 'function';
}
