/** The request headers that can bring about a 304. */
export type Conditions = { 'if-none-match'?: string; 'if-modified-since'?: string };

/**
 * Takes the conditions of a GET or HEAD out of a Node request's headers, and returns them. A handler that sees them
 * would answer 304 from validators that know nothing of the selection. Put them back once it has answered.
 *
 * @example
 * const hidden = exchange.varies ? hideConditions(request) : undefined;
 * await handler();
 * Object.assign(request.headers, hidden);
 */
export function hideConditions({ method, headers }: { method?: string; headers: Conditions }): Conditions | undefined {
  let hidden: Conditions | undefined;
  for (const name of ['if-none-match', 'if-modified-since'] as const) {
    // On other methods they are preconditions of a write, which the handler must see.
    if (headers[name] === undefined || (method !== 'GET' && method !== 'HEAD' && method !== 'QUERY')) continue;
    hidden = { ...hidden, [name]: headers[name] };
    delete headers[name];
  }
  return hidden;
}
