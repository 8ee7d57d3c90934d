import type { Head } from './head.js';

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

/**
 * The same for a fetch `Request`. Give the handler the `request` that is returned, and call `show` once it has answered.
 *
 * @example
 * const { request: shown, show } = withoutConditions(request);
 * const response = await handler(shown).finally(show);
 */
export function withoutConditions(request: Request): { request: Request; hidden?: Conditions; show?: () => void } {
  const { method, headers } = request;
  const hidden = hideConditions({
    method,
    headers: {
      'if-none-match': headers.get('if-none-match') ?? undefined,
      'if-modified-since': headers.get('if-modified-since') ?? undefined,
    },
  });
  if (!hidden) return { request };
  try {
    for (const name in hidden) headers.delete(name);
  } catch {
    // In workerd and Deno, the headers of a request cannot be changed.
    const others = [...headers].filter(([name]) => !(name in hidden));
    return { request: new Request(request, { headers: others }), hidden };
  }
  const show = () => {
    for (const [name, value] of Object.entries(hidden)) headers.set(name, value);
  };
  return { request, hidden, show };
}

/** Whether a client that sent these conditions holds the version that this head describes. */
export function isFresh(conditions: Conditions, head: Head): boolean {
  if (head.status !== 200) return false;
  const opaque = (tag: string) => tag.trim().replace(/^W\//, '');
  const etag = head.header('etag');
  const tags = conditions['if-none-match']?.split(',').map(opaque);
  if (tags) return typeof etag === 'string' && (tags.includes('*') || tags.includes(opaque(etag)));
  return Date.parse(String(head.header('last-modified'))) <= Date.parse(String(conditions['if-modified-since']));
}
