import type { Role } from './neighbours.js';

/** Where in a route's chain of interceptors Popcorn does what. On the way out, the first stop that may do a step does it. */
export interface Plan {
  /** No interceptor but Popcorn's and the serializers sees the body. */
  readonly alone: boolean;
  /** A serializer inside Popcorn keeps its place, since an interceptor between the two expects its output. */
  readonly serializesApart: boolean;
  /** What is done next to the handler, before another interceptor can copy an instance. */
  readonly guard: 'nothing' | 'conceal' | 'serialize';
  /** The next interceptor outside Popcorn got instances before Popcorn was added. */
  readonly handsOnInstances: boolean;
  /** An interceptor between Popcorn and a serializer outside it may add instances to the body. */
  readonly serializesAgain: boolean;
}

/** `roles` lists the chain from the outside in, with Popcorn's acting interceptor as its only `'popcorn'`. */
export function planOf(roles: readonly Role[], hasModel: boolean): Plan {
  const isSerializer = (role: Role) => role === 'serializer' || role === 'schema';
  const hasOther = (from: number, to?: number) => roles.slice(from + 1, to).includes('other');
  const writer = Math.max(roles.indexOf('popcorn'), roles.lastIndexOf('cache'));
  const innermost = roles.findLastIndex(isSerializer);
  const outermost = roles.indexOf('serializer');
  const conceals = hasOther(Math.max(writer, innermost));
  return {
    alone: !roles.includes('other') && !roles.includes('cache'),
    serializesApart: !hasModel && innermost > writer && hasOther(writer, innermost),
    guard: !conceals ? 'nothing' : hasModel || innermost >= 0 ? 'conceal' : 'serialize',
    handsOnInstances: innermost < writer && roles[writer] === 'popcorn' && roles[writer - 1] === 'other',
    serializesAgain: outermost >= 0 && hasOther(outermost, Math.max(writer, innermost)),
  };
}
