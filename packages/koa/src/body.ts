import type { Answer, Exchange } from '@popcorn/core/adapter';
import type { Context } from 'koa';

/** What is to replace `ctx.body`, if anything. */
export function answerTo(ctx: Context, exchange: Exchange): Answer | Promise<Answer | undefined> | undefined {
  const { body, status } = ctx;
  const type = ctx.res.getHeader('content-type');
  if (body === null || body === undefined) return undefined;
  if (typeof body === 'string' || body instanceof Uint8Array) {
    return exchange.takesText(status, type) ? exchange.renderText(body, status, type) : undefined;
  }
  if (typeof (body as NodeJS.ReadableStream).pipe === 'function' || body instanceof ReadableStream) {
    return exchange.takesStream(status, type) ? exchange.renderStream(chunksOf(body), status, type) : undefined;
  }
  if (body instanceof Blob) {
    return exchange.takesText(status, type) ? exchange.renderResponse(new Response(body, { status }), type) : undefined;
  }
  if (body instanceof Response) {
    // Koa copied its status when it was assigned, but the handler may have set another since.
    if (!exchange.takesText(status, type)) return undefined;
    const copy = new Response(body.body, { status });
    return exchange.renderResponse(copy, type).then((answer) => {
      if (!answer) ctx.body = copy.body ?? '';
      return answer;
    });
  }
  return exchange.takesValue(status) ? exchange.render(body) : undefined;
}

/** Koa destroys a Node stream itself. Doing so here would raise an error, which Koa 2 would answer with a 500. */
function chunksOf(stream: object): AsyncIterable<Uint8Array> {
  const node = stream as { iterator?(options: object): AsyncIterable<Uint8Array> };
  return node.iterator?.({ destroyOnReturn: false }) ?? (stream as AsyncIterable<Uint8Array>);
}

export function setBody(ctx: Context, { status = ctx.status, contentType, body, stale }: Answer): void {
  removeHeaders(ctx, stale);
  if (contentType) ctx.set('Content-Type', contentType);
  ctx.body = bufferOf(body);
  // Assigning a body resets a status that was not set through `ctx.status`.
  if (ctx.status !== status) ctx.status = status;
}

/** After `ctx.flushHeaders()`, Koa still sends the body. Only an answer that the head still fits can take its place. */
export function setBodyAfterHead(ctx: Context, { status, body }: Answer): void {
  if (status) cutOff(ctx);
  else if (!ctx.res.hasHeader('content-length')) ctx.body = bufferOf(body);
  else throw new Error('The Content-Length of the unfiltered body has been sent. Flush the headers before setting it.');
}

/** The only way left to say that a response has failed, once its head has gone. */
export function cutOff(ctx: Context): void {
  ctx.respond = false;
  if (!ctx.res.writableEnded) ctx.res.destroy();
}

/** Koa would send a plain Uint8Array as JSON. */
const bufferOf = ({ buffer, byteOffset, byteLength }: Uint8Array) => Buffer.from(buffer, byteOffset, byteLength);

export function removeHeaders({ res }: Context, names: readonly string[]): void {
  for (const name of res.getHeaderNames()) if (names.includes(name)) res.removeHeader(name);
}
