// Built-in values are told by their tag as well, since `instanceof` fails for those of another realm, as under Jest.
type Tagged = { readonly [Symbol.toStringTag]?: unknown; readonly then?: unknown } | null | undefined;

const tagOf = (value: unknown) => Object.prototype.toString.call(value);

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (value as Tagged)?.[Symbol.toStringTag] === 'Map';
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Tagged)?.[Symbol.toStringTag] === 'Uint8Array';
}

export function isDate(value: object): value is Date {
  return value instanceof Date || (typeof (value as Date).getTime === 'function' && tagOf(value) === '[object Date]');
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Tagged)?.then === 'function';
}

/** For a promise that nobody will ever await. Other thenables start their work when asked, so they are left alone. */
export function abandon(value: unknown, onError = (_: unknown) => {}): void {
  if (isThenable(value) && tagOf(value) === '[object Promise]') value.then(undefined, onError);
}

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The primitive in a `new Number()` or its like, or else the value itself. */
export function unbox(value: object): unknown {
  if (value.constructor === Object || value.valueOf === Object.prototype.valueOf) return value;
  return /^\[object (Number|String|Boolean)\]$/.test(tagOf(value)) ? value.valueOf() : value;
}
