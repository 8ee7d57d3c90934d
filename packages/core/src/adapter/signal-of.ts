/** The part of Node's HTTP/1 and HTTP/2 responses that tells of a closed connection. */
interface NodeResponse {
  readonly destroyed?: boolean;
  readonly stream?: { readonly destroyed: boolean };
  once(event: 'close', listener: () => void): unknown;
}

// One reason for all: making an Error for each response that closes would cost more than the rest of the adapter.
const CLOSED = Object.assign(new Error('The response is closed.'), { name: 'AbortError' });

/**
 * A signal that aborts when a Node response closes: the client has gone, or something else has answered it.
 *
 * @example
 * const framework = { url, header, signal: (_request, response) => signalOf(response) };
 */
export function signalOf(response: NodeResponse): AbortSignal {
  const controller = new AbortController();
  if (response.destroyed || response.stream?.destroyed) controller.abort(CLOSED);
  else response.once('close', () => controller.abort(CLOSED));
  return controller.signal;
}
