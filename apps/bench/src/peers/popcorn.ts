import { type EndpointOptions, endpoint } from '@popcorn/core';
import type { Peer } from './peer.ts';

// Popcorn alone starts from the query string. The other parameter makes it cut out and hash its own anew each time.
export const popcorn =
  (options: EndpointOptions): Peer =>
  ({ model, data, include }) => {
    const route = endpoint(model, { envelope: false, ...options });
    const query = `page=1&include=${include}`;
    return () => route.render(route.select({ query }), data) as Uint8Array;
  };
