import { expect } from 'vitest';
import { endpoint } from '../src/index.js';

export const canCompile = !process.env.POPCORN_NO_CODEGEN;

function read(data) {
  Object.isFrozen(data);
  return data;
}

/** The options that make `render` use each writer. `wrap` is the envelope that all three then have; by default, none. */
export const writers = (wrap) => {
  const envelope = wrap ? undefined : false;
  return {
    compiled: { envelope },
    interpreted: { envelope, compile: false },
    // An envelope that reads its payload gets plain values.
    plain: { envelope: { success: (data) => (wrap ? wrap(read(data)) : read(data)) } },
  };
};

export const text = (bytes) => new TextDecoder('utf-8', { fatal: true }).decode(bytes);

/** What a call throws, or `undefined`. */
export function thrown(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

/** `code: message` of what a call throws; the error's name stands in where it has no code. */
export function refusal(call) {
  const error = thrown(call);
  return error && `${error.code ?? error.name}: ${error.message}`;
}

/** The body for a query, without an envelope unless one is asked for. Fails unless all three ways to write it agree. */
export function bodyText(model, rows, query = '', { context, ...options } = {}) {
  const outcomes = [
    [true, (route, selection) => text(route.render(selection, rows, context))],
    [false, (route, selection) => text(route.render(selection, rows, context))],
    [false, (route, selection) => JSON.stringify(route.renderValue(selection, rows, context))],
  ].map(([compile, write]) => {
    try {
      const route = endpoint(model, { envelope: false, ...options, compile });
      return { body: write(route, route.select({ query })) };
    } catch (error) {
      return { error };
    }
  });
  expect(outcomes[1]).toEqual(outcomes[0]);
  expect(outcomes[2]).toEqual(outcomes[0]);
  if ('error' in outcomes[0]) throw outcomes[0].error;
  return outcomes[0].body;
}

export const body = (...request) => JSON.parse(bodyText(...request));

/** `body`, for the text of an include. */
export const ask = (model, rows, include = '', options = {}) =>
  body(model, rows, `include=${encodeURIComponent(include)}`, options);

/** One render of a query, which may run loaders. */
export async function loaded(model, rows, query, { context, signal, ...options } = {}) {
  const route = endpoint(model, { envelope: false, ...options });
  return JSON.parse(text(await route.render(route.select({ query }), rows, context, { signal })));
}
