import { Readable } from 'node:stream';
import { type Answer, type Gate, type Head, readableOptions } from '@popcorn/core/adapter';
import type { Context } from 'koa';

/** Replaces `ctx.body`, if it is Popcorn's business. Returns no promise unless something has to be waited for. */
export function filterBody(ctx: Context, gate: Gate): Promise<void> | undefined {
  // What is written to `ctx.res` meets the gate.
  if (gate.isAnswered || ctx.respond === false || gate.held || ctx.res.writableEnded) return undefined;
  const { body } = ctx;
  const { exchange } = gate;
  if (exchange.turn === 'last' || (exchange.turn === 'between' && isStream(body))) {
    // Middleware further out may have something to hide too, so the selection is left to the gate.
    gate.isSerialised = isValue(body);
    const writable = gate.isSerialised && exchange.takesValue(ctx.status) ? exchange.serialisable(body) : body;
    if (writable !== body) replaceValue(ctx, writable);
    return undefined;
  }

  function finish(answer: Answer | undefined): undefined {
    if (answer) setBody(ctx, gate, answer, body);
    // Middleware further out could still turn a stream into JSON, or set the rows that nobody has set.
    else if (!isStream(body) && body !== undefined) gate.open();
  }
  const made = answerTo(ctx, gate);
  return made && 'then' in made ? made.then(finish) : finish(made);
}

/** Assigning a body resets the type, and a status that was not set through `ctx.status`. */
function replaceValue(ctx: Context, value: unknown): void {
  const [status, type] = [ctx.status, ctx.res.getHeader('content-type')];
  ctx.body = typeof value === 'object' ? value : JSON.stringify(value);
  ctx.status = status;
  if (type) ctx.set('Content-Type', String(type));
}

function answerTo(ctx: Context, gate: Gate): Answer | Promise<Answer | undefined> | undefined {
  const { body, status } = ctx;
  const { exchange } = gate;
  if (body === null || body === undefined) return undefined;
  if (isValue(body)) return exchange.takesValue(status) ? exchange.render(body) : undefined;
  const head = headOf(ctx);
  if (!exchange.takesBody(head)) return undefined;
  if (body instanceof Blob) return exchange.renderBody(new Response(body), head);
  if (!(body instanceof Response || body instanceof ReadableStream)) return exchange.renderBody(body, head);
  const copy = new Response(body instanceof Response ? body.body : body);
  return Promise.resolve(exchange.renderBody(copy, head)).then((answer) => {
    if (!answer) ctx.body = copy.body ?? '';
    return answer;
  });
}

/** The type that Koa fills in cannot be told from a declared one, so it counts as none, except on a download. */
function headOf({ body, status, res }: Context): Head {
  const filledIn = typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream';
  const isUntyped = res.getHeader('content-type') === filledIn && !res.hasHeader('content-disposition');
  return { status, header: (name) => (name === 'content-type' && isUntyped ? undefined : res.getHeader(name)) };
}

const isStream = (body: unknown) => typeof Object(body).pipe === 'function';

/** Whether Koa would serialise it. */
function isValue(body: unknown): boolean {
  if (body === null || body === undefined || typeof body === 'string' || body instanceof Uint8Array) return false;
  const tag = Object(body)[Symbol.toStringTag];
  return !isStream(body) && !['Blob', 'File', 'ReadableStream', 'Response', 'Uint8Array'].includes(tag);
}

/** Sets an answer as the body, in the form that the `original` had. Only a model's rows become bytes. */
export function setBody(ctx: Context, gate: Gate | undefined, answer: Answer, original?: unknown): void {
  const { status = ctx.status, contentType, body, stale } = answer;
  if (gate) gate.open(answer);
  else for (const name of stale) if (ctx.res.hasHeader(name)) ctx.remove(name);
  // Koa would send a plain Uint8Array as JSON.
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.byteLength);
  const isText = typeof original === 'string' && !ctx.res.hasHeader('content-encoding');
  const value = gate?.exchange.turn === 'between' && isValue(original) && !answer.status && JSON.parse(String(bytes));
  if (answer.stream) ctx.body = new Readable(readableOptions(answer.stream.body));
  else if (value && typeof value === 'object') ctx.body = value;
  else ctx.body = isText ? String(bytes) : bytes;
  if (contentType) ctx.set('Content-Type', contentType);
  // Assigning a body resets a status that was not set through `ctx.status`.
  if (ctx.status !== status) ctx.status = status;
}

/** An error handler further out may set no body of its own, which would send the rows as they are. */
export function forgetRows(ctx: Context, gate: Gate): void {
  const { exchange } = gate;
  if (gate.isAnswered || ctx.res.writableEnded) return;
  const holdsRows = exchange.varies && ctx.body !== undefined && exchange.takesValue(ctx.status);
  if (!holdsRows && gate.held === undefined) {
    if (exchange.turn !== 'last') gate.open();
    return;
  }
  gate.open({ status: 500, stale: exchange.stale });
  ctx.body = undefined;
  ctx.status = 500;
}
