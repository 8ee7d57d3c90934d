import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';
import { type Answer, type Exchange, isQuery, isWrite, readableOptions } from '@popcorn/core/adapter';
import { addIgnored, lostBy } from './after-write.js';
import { asBytes, takesBytes } from './bytes.js';
import { rowsAt } from './classes/stray.js';
import { then } from './classes/then.js';
import { addPageHeaders, pageHeadersOf } from './page.js';
import { isSent, JSON_TYPE, removeStale, setHeader, toBuffer } from './platform.js';
import { projectItems } from './project-items.js';
import { refusal } from './refusal.js';
import { serializeEarly } from './serialize.js';
import type { Visit } from './visit.js';
import { withProviders, withRows } from './with-rows.js';

/** What to hand Nest in place of a handler's result, or a promise of it. */
export function respond(visit: Visit, result: unknown): unknown {
  const { exchange, response, route } = visit;
  if (isSent(response)) return result;
  // The handler may have set a `Vary` of its own.
  visit.addHeaders();
  visit.hasQuery ||= isQuery(route.shape.path ? rowsAt(result, route.shape.path)[0] : result);
  if (!isValue(visit, result))
    return exchange.takesValue(response.statusCode) ? respondWithBody(visit, result) : result;

  const isAsBefore = route.kindOfRows(false) === 'plain' && !visit.exchangeFor('plain').takesValue(response.statusCode);
  const write = (rows: unknown) =>
    withRows(visit, rows, (given, writer) =>
      isAsBefore && visit.marked.size === 0 ? given : writeValue(visit, writer, given, rows),
    );
  if (!isAsBefore || !route.plan.handsOnInstances) return write(result);
  return then(serializeEarly(visit, result, 'instances'), (rows) => (visit.marked.size > 0 ? write(rows) : rows));
}

/** Whether a result is data for Popcorn to write, and not text, a stream or the body of another status. */
export function isValue({ exchange, response }: Visit, result: unknown): boolean {
  return !isBody(result) && exchange.takesValue(response.statusCode) && !isSent(response);
}

export function isBody(result: unknown): boolean {
  if (typeof result === 'string' || result instanceof Uint8Array || result instanceof ArrayBuffer) return true;
  return result instanceof StreamableFile || isWebResponse(result) || Symbol.asyncIterator in Object(result);
}

function writeValue(visit: Visit, exchange: Exchange, rows: unknown, result: unknown): unknown {
  const isBytes = takesBytes(visit, exchange);
  const render = (given: unknown, writer: Exchange) => (isBytes ? writer.render(given) : writer.renderValue(given));
  const step = () => {
    if (!isWrite(visit.request.method) || !visit.isSelective || rows === result) return render(rows, exchange);
    // The default fields may have taken the selection's place, and their async transforms have not been awaited.
    const again = () => {
      visit.isSelective = false;
      return withRows(visit, result, render) as Promise<Answer<unknown>>;
    };
    return new Promise<Answer<unknown>>((resolve) => resolve(render(rows, exchange))).then(
      (answer) => (lostBy(exchange) && !exchange.endpoint.model ? again() : answer),
      (error) => (lostBy(exchange) && Object(error).code === 'invalid_data' ? again() : Promise.reject(error)),
    );
  };
  if (isBytes) return settle(visit, exchange, step, ({ body }) => asBytes(visit, body as Uint8Array));
  // Nest sends nothing for `undefined`, and a number as text. Without a model or an envelope, that stays so.
  const isBare = (body: unknown) => !exchange.endpoint.model && Object(rows) !== rows && Object(body) !== body;
  return settle(visit, exchange, step, ({ body }) => (isBare(body) ? rows : asValue(visit, body)));
}

/** Text, a file, a stream or a `Response`. Any of them may hold the rows as JSON. */
function respondWithBody(visit: Visit, result: unknown): unknown {
  const { response, route } = visit;
  const exchange = route.model ? visit.exchange : visit.exchangeFor('plain');
  const read = (body: unknown, toResult: (answer: Answer) => unknown, own: Record<string, unknown> = {}) => {
    const head = { status: response.statusCode, header: (name: string) => response.getHeader(name) ?? own[name] };
    const render = () => exchange.renderBody(body, isWebResponse(result) ? headOf(result) : head);
    return settle(
      visit,
      exchange,
      () => withProviders(visit, render),
      (answer) => (answer ? toResult(answer) : unread(result)),
    );
  };
  const asFile = ({ body, contentType }: Answer, options?: StreamableFile['options']) =>
    new StreamableFile(toBuffer(body), { type: contentType ?? options?.type, disposition: options?.disposition });

  if (result instanceof StreamableFile) {
    const { type, disposition } = result.options;
    const own = { 'content-type': type, 'content-disposition': disposition };
    return read(result.getStream(), (answer) => asFile(answer, result.options), own);
  }
  if (isWebResponse(result)) return read(result, (answer) => asResponse(visit, result, answer));
  if (!(Symbol.asyncIterator in Object(result))) {
    const parsed = ({ body }: Answer) => {
      const isBytes = route.model ? takesBytes(visit, exchange) : typeof result !== 'string';
      if (isBytes || response.getHeader('content-encoding')) return asBytes(visit, body);
      const text = toBuffer(body).toString();
      // With a model, outer interceptors get a value, whatever the handler gave.
      return route.model ? asValue(visit, JSON.parse(text, keepDigits)) : text;
    };
    return read(result instanceof ArrayBuffer ? new Uint8Array(result) : result, parsed);
  }
  const isJson = exchange.takesStream(response.statusCode, response.getHeader('content-type'));
  const isBytes = isJson || Reflect.get(result as object, 'readableObjectMode') === false;
  return isBytes ? read(result, asFile) : projectItems(visit, result as AsyncIterable<unknown>);
}

/** Runs a step of core's, and brings the headers in line with its outcome. It stays synchronous where the step is. */
function settle<Outcome extends Answer<unknown> | undefined>(
  visit: Visit,
  writer: Exchange,
  step: () => Outcome | Promise<Outcome>,
  toResult: (answer: Outcome) => unknown,
): unknown {
  const { exchange, response } = visit;
  const fail = (error: unknown) => {
    if (!isSent(response)) removeStale(response, exchange);
    throw error;
  };
  const finish = (answer: Outcome) => {
    // Something else, such as a time-out, has answered while the loaders ran.
    if (isSent(response)) return undefined;
    if (answer?.status !== undefined) throw refusal(answer as Answer, visit);
    if (isWrite(visit.request.method)) addIgnored(visit, lostBy(writer));
    if (answer) removeStale(response, exchange, answer);
    addPageHeaders(visit, pageHeadersOf(writer));
    if (answer?.contentType) setHeader(response, 'Content-Type', answer.contentType);
    if (!answer?.stream) return toResult(answer);
    for (const [name, value] of Object.entries(answer.stream.headers)) setHeader(response, name, value);
    return new StreamableFile(new Readable(readableOptions(answer.stream.body)));
  };
  let outcome: Outcome | Promise<Outcome>;
  try {
    outcome = step();
  } catch (error) {
    return fail(error);
  }
  return outcome instanceof Promise ? outcome.then(finish, fail) : finish(outcome);
}

/** Nest serialises objects only: it would send `null` as no body, and a string as it is. */
function asValue({ response }: Visit, value: unknown): unknown {
  if (Object(value) === value) return value;
  setHeader(response, 'Content-Type', JSON_TYPE);
  return JSON.stringify(value ?? null);
}

/** A number that a double would round stays as it was written. Node 20 has no way to say so. */
function keepDigits(_key: string, value: unknown, { source }: { source?: string } = {}): unknown {
  if (typeof value !== 'number' || source === undefined || source === String(value)) return value;
  return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(source) ?? value;
}

function asResponse({ exchange }: Visit, original: Response, answer: Answer): Response {
  const headers = new Headers(original.headers);
  if (answer.contentType) headers.set('content-type', answer.contentType);
  for (const name of answer.stale) headers.delete(name);
  // Those that it has would replace the ones on the response.
  for (const [name, value] of Object.entries(exchange.headers(headers.get('vary'), headers.get('link')))) {
    if (headers.has(name)) headers.set(name, value);
  }
  return new Response(answer.body, { status: original.status, headers });
}

/** NestJS 12 refuses a stream whose start has been read, even though it was put back. */
const unread = (body: unknown) =>
  Object(body).readableDidRead ? Readable.from(body as Readable, { objectMode: false }) : body;
const headOf = ({ status, headers }: Response) => ({ status, header: (name: string) => headers.get(name) });
const isWebResponse = (value: unknown): value is Response => Object(value)[Symbol.toStringTag] === 'Response';
