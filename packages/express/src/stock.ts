import type { Response } from 'express';

/**
 * Knows one of Express's methods from an override, which may be on `express.response` itself, by the settings that its
 * source reads. A "no" costs only speed.
 */
function recogniser(source: RegExp): (method: object) => boolean {
  const known = new WeakMap<object, boolean>();
  return (method) => known.get(method) ?? (known.set(method, source.test(String(method))).get(method) as boolean);
}

const isJson = recogniser(/^(?!.*jsonp).*json escape.*json replacer.*json spaces/s);

export const isStockSend = recogniser(/etag fn/);

/** Whether this is Express's `res.json`, with nothing to do but call `JSON.stringify`. */
export function isStockJson(method: object, { app: { settings } }: Response): boolean {
  return isJson(method) && !settings['json replacer'] && !settings['json escape'] && !settings['json spaces'];
}
