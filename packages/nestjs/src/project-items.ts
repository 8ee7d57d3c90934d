import { Readable } from 'node:stream';
import { projectAsync } from '@popcorn/core';
import { isOfSelection, isWrite } from '@popcorn/core/adapter';
import { addIgnored } from './after-write.js';
import type { Visit } from './visit.js';
import { withRows } from './with-rows.js';

type Project = (item: unknown) => Promise<unknown>;

/**
 * Projects each object of a stream as it is read, for Nest 12 to send as a line of JSON. Text and bytes pass.
 * The result is the same kind of stream, because an older Nest leaves it to Fastify, which knows streams by their methods.
 */
export function projectItems(visit: Visit, source: AsyncIterable<unknown>): unknown {
  const { route, request, response } = visit;
  const context = route.options.context?.(request, response, (token) => visit.resolve(token) as never);
  // It is awaited only if an object comes.
  Promise.resolve(context).catch(() => {});
  let mayBeRows = route.model !== undefined && !response.getHeader('content-type');
  const checkText = (item: unknown) => {
    const isText = typeof item === 'string' || item instanceof Uint8Array;
    const start = mayBeRows && isText ? Buffer.from(item).toString('utf8', 0, 256).trim() : '';
    mayBeRows &&= start === '';
    if (!/^[[{]/.test(start)) return item;
    throw new TypeError(
      `${route.name} streams text that opens as JSON, which cannot be filtered. Set its Content-Type.`,
    );
  };
  const project: Project = async (item) => {
    if (typeof item !== 'object' || ArrayBuffer.isView(item) || item instanceof ArrayBuffer) return checkText(item);
    const options = { context: await context, signal: visit.exchange.signal };
    const write = (isDefault: boolean) => {
      visit.origins.clear();
      visit.isSelective = !isDefault;
      return withRows(visit, item, (rows, { endpoint, selection }) =>
        projectAsync(endpoint.model, rows, isDefault ? endpoint.select() : selection, options),
      );
    };
    try {
      return await write(false);
    } catch (error) {
      if (!isWrite(request.method) || !isOfSelection(error)) throw error;
      addIgnored(visit, '*');
      return Promise.resolve(write(true)).catch((cause) => {
        throw isOfSelection(cause) ? new Error('The limits allow no answer.', { cause }) : cause;
      });
    }
  };

  if (source instanceof ReadableStream) {
    return source.pipeThrough(
      new TransformStream({ transform: async (item, out) => out.enqueue(await project(item)) }),
    );
  }
  const items = mapItems(source, project);
  if (!('pipe' in source)) {
    // Nest 10 and 11 would write the iterator itself as JSON, and so answer `{}`.
    const toJSON = () => {
      throw new TypeError(`${route.name} returned an async iterable, which needs NestJS 12. Return a list instead.`);
    };
    return Object.assign(items, { toJSON });
  }
  // Until it is first read, nothing else listens, and an error would end the process. Reading reports it all the same.
  (source as Readable).on('error', () => {});
  return Readable.from(items, { highWaterMark: 1 });
}

/** Not a generator, whose `return` would not reach the source before the first item, or while it waits for one. */
function mapItems(source: AsyncIterable<unknown>, project: Project): AsyncIterableIterator<unknown> {
  const iterator = source[Symbol.asyncIterator]();
  const close = async () => {
    (source as Partial<Readable>).destroy?.();
    await iterator.return?.();
    return { done: true, value: undefined } as const;
  };
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    return: close,
    async next() {
      const step = await iterator.next();
      try {
        return step.done ? step : { done: false, value: await project(step.value) };
      } catch (error) {
        close().catch(() => {});
        throw error;
      }
    },
  };
}
