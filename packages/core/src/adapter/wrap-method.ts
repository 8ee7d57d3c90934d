export type Method = (...args: unknown[]) => unknown;
/** Gets the method that it stands before, and the arguments of a call. */
export type Wrapper = (next: Method, args: unknown[]) => unknown;

const BENEATH = Symbol.for('popcorn.beneath');
type Wrapped = Method & { [BENEATH]?: { own: Method | undefined } };

/**
 * Puts a wrapper in front of an object's method. An inherited method is looked up at each call, because an Express
 * sub-application swaps the response's prototype for its own.
 */
export function wrapMethod(target: object, name: string, wrapper: Wrapper, replacesOwn: boolean): Method {
  const methods = target as Record<string, Wrapped>;
  const present = Object.hasOwn(target, name) ? methods[name] : undefined;
  const beneath = replacesOwn ? present?.[BENEATH] : undefined;
  const own = beneath ? beneath.own : present;
  const wrapped: Wrapped = (...args) => wrapper(own ?? Object.getPrototypeOf(target)[name], args);
  wrapped[BENEATH] = { own };
  methods[name] = wrapped;
  return wrapped;
}
