// Core's fast writers give bytes, which Nest has no way to send as JSON. Where nothing that the application has set
// up would look at the value, they go straight to the platform.
import type { Exchange } from '@popcorn/core/adapter';
import { JSON_TYPE, onJson, type Response, setHeader, toBuffer } from './platform.js';
import type { Visit } from './visit.js';

interface ExpressResponse extends Response {
  readonly app: { get(setting: string): unknown };
}

const JSON_SETTINGS = ['json replacer', 'json spaces', 'json escape'];

export function takesBytes({ route, response }: Visit, exchange: Exchange): boolean {
  const { compiled } = exchange.endpoint;
  if (!route.plan.alone || !(compiled || route.model)) return false;
  // Hooks on a closed model's route expect bytes. On any other they expect text, as without Popcorn.
  return response.raw ? isStockFastify(response, !compiled) : isStockExpress(response as ExpressResponse, !compiled);
}

/** The result to hand Nest, so that these bytes are the body. */
export function asBytes({ response }: Visit, bytes: Uint8Array): unknown {
  const body = toBuffer(bytes);
  if (!response.getHeader('content-type')) setHeader(response, 'Content-Type', JSON_TYPE);
  if (response.json) onJson(response, body, () => response.send?.(body));
  return body;
}

function isStockExpress(response: ExpressResponse, keepsText: boolean): boolean {
  const isReplaced = (name: string) =>
    Object.hasOwn(response, name) || Object.hasOwn(Object.getPrototypeOf(response), name);
  if (typeof response.json !== 'function' || isReplaced('json') || (keepsText && isReplaced('send'))) return false;
  return !JSON_SETTINGS.some((name) => response.app.get(name));
}

type Keyed = Record<string | symbol, unknown>;

const stockContexts = new WeakMap<object, boolean>();
const symbols = new WeakMap<object, readonly [context?: symbol, serializer?: symbol]>();

/** Fastify has no public way to ask for a route's hooks and serialisers. Whatever is not found counts as being there. */
function isStockFastify(response: Response, keepsText: boolean): boolean {
  const reply = response as unknown as Keyed;
  const request = reply.request as Keyed;
  let keys = symbols.get(reply.constructor);
  if (!keys) {
    keys = [symbolIn(request, 'fastify.context'), symbolIn(reply, 'fastify.reply.serializer')];
    symbols.set(reply.constructor, keys);
  }
  const [contextKey, serializerKey] = keys;
  if (!contextKey || !serializerKey || reply[serializerKey] !== null) return false;

  const context = request[contextKey] as Keyed;
  if (keepsText && context.onSend !== null) return false;
  let isStock = stockContexts.get(context);
  if (isStock === undefined) {
    const custom = symbolIn(context, 'fastify.replySerializerDefault');
    const schema = context.schema as Keyed | undefined;
    isStock = context.preSerialization === null && custom !== undefined && !context[custom] && !schema?.response;
    stockContexts.set(context, isStock);
  }
  return isStock;
}

function symbolIn(holder: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).find((key) => key.description === description);
}
