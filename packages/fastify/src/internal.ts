/**
 * Reads a property that Fastify keeps under a private symbol, found by its description, since this package imports
 * nothing from Fastify. The tests pin each one.
 */
function reader<Value>(description: string): (holder: object) => Value | undefined {
  let symbol: symbol | undefined;
  return (holder) => {
    // Two copies of Fastify in one process have different symbols.
    if (!symbol || !(symbol in holder)) {
      symbol = Object.getOwnPropertySymbols(holder).find((own) => own.description === description);
    }
    return symbol && Reflect.get(holder, symbol);
  };
}

type Hooks = Partial<Record<'onRequest' | 'preValidation' | 'preHandler' | 'onSend', unknown[] | null>>;

/** Of a request: its route, with the hooks that it runs. */
export const routeOf = reader<Hooks>('fastify.context');
/** Of a route: what `setReplySerializer` gave. */
export const defaultSerializerOf = reader<unknown>('fastify.replySerializerDefault');
/** Of a reply: what `reply.serializer` gave. */
export const serializerOf = reader<((payload: unknown) => string) | null>('fastify.reply.serializer');
/** Of a reply: whether the payload was thrown, which is the only way to tell when it is not an Error. */
export const isThrown = reader<boolean>('fastify.reply.isError');
