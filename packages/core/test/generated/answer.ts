import { errorResponse, PopcornError, type Selection } from '../../src/index.js';
import { text, writers } from '../ask.js';

/** Enough for any world worth comparing, and few enough that dense cycles end soon. */
export const limits = { objects: 20_000, relations: 1000 };

/** Room for a request that has been spelt out again, as a key or as parameters, which takes more names and text. */
export const roomy = { relations: 1000, length: 100_000, names: 10_000 };

const ENVELOPES = {
  popcorn: (Data) => ({ Success: true, Data }),
  rest: (data) => ({ data }),
  sideload: (payload) => payload,
};

/** Options for a route with each writer, all of which should answer alike. */
export const writersOf = ({ dialect }) => Object.values(writers(ENVELOPES[dialect]));

/** All that a client gets back. Anything thrown but a `PopcornError` fails the test. */
export async function answer(route, rows, request, caller = 'guest') {
  let selection: Selection | undefined;
  try {
    selection = route.select(typeof request === 'string' ? { query: request } : request);
    const body = text(await route.render(selection, rows, caller));
    return { status: 200, headers: route.headers(selection), body, key: selection.key };
  } catch (error) {
    if (!(error instanceof PopcornError)) throw error;
    const { status, body } = errorResponse(error, { ...route.options, expose: false });
    return {
      status,
      headers: route.headers(selection),
      body: JSON.stringify(body),
      code: error.code,
      cause: error.message,
    };
  }
}

/** The query that `selection.key` stands for. */
export const queryOfKey = ({ options }, key) =>
  options.dialect === 'sideload' ? key : `include=${encodeURIComponent(key)}`;
