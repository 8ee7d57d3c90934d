// What a route is given may be its own answer, come back from a cache or other middleware behind the mount. Read as a
// row, the envelope would come out empty.
import { entry } from '../entry.js';
import { type Endpoint, PopcornError } from '../index.js';
import { isBytes, isPlain } from '../load/kinds.js';
import type { Row } from '../load/rows.js';
import { declaredProperties } from '../select/layout.js';
import { routeOf } from '../select/selection.js';
import { isThenable } from './answer.js';
import { asQuery, pageIn } from './replayed-page.js';
import { restoreKinds } from './restore-kinds.js';

const expectedKeys = new WeakMap<Endpoint, Set<string>>();

/** Whether this is an object with nothing of a row, or of the wrapper that the route expects. */
export function mayBeEnvelope(endpoint: Endpoint, value: unknown): value is Row {
  const { model, options } = endpoint;
  if (pageIn(endpoint, value, false)) return true;
  if (!model || typeof value !== 'object' || value === null || !isPlain(value)) return false;
  const expected = entry(expectedKeys, endpoint, () =>
    options.at ? new Set(options.at.split('.', 1)) : declaredProperties(model),
  );
  for (const name in value) if (expected.has(name)) return false;
  return options.envelope !== false || routeOf(endpoint).dialect.identity !== undefined;
}

type Render = Endpoint['renderValue'];

/** The `render` for such an object. An envelope is sent again only if filtering it again changes nothing. */
export function renderAgain(endpoint: Endpoint, render: Render, value: Row): Render {
  const payload = payloadIn(endpoint, value);
  const page = pageIn(endpoint, payload, payload !== value);
  const check = (body: unknown) => {
    const written: unknown = isBytes(body) ? JSON.parse(new TextDecoder().decode(body)) : body;
    const names = Object.keys(Object(written));
    const isEnvelope = names.length > 0 && names.every((name) => Object.hasOwn(value, name));
    if (!(isEnvelope || page) || isSame(written, value)) return body;
    throw new PopcornError(
      'invalid_data',
      `The response is already ${page ? 'a page' : "in the route's envelope"}, so ${endpoint.model?.name} cannot filter it. Mount a cache, or middleware that rewrites the body, before popcorn(). ${page ? 'A handler gives the whole list.' : 'If the handler wraps its rows, set "at".'}`,
    );
  };
  return (selection, _value, context, options) => {
    const body = render(selection, page ? asQuery(endpoint, page) : restoreKinds(endpoint, payload), context, options);
    return isThenable(body) ? body.then(check) : check(body);
  };
}

/** What is inside the dialect's own envelope, or else the value itself. */
export function payloadIn(endpoint: Endpoint, value: Row): unknown {
  const { envelope } = endpoint.options;
  if (envelope === false || envelope?.success) return value;
  const entries = Object.entries(routeOf(endpoint).dialect.envelope?.(value) ?? {});
  const key = entries.find(([, held]) => held === value)?.[0];
  return key && entries.every(([name]) => Object.hasOwn(value, name)) ? value[key] : value;
}

function isSame(written: unknown, value: Row): boolean {
  try {
    return JSON.stringify(written) === JSON.stringify(value);
  } catch {
    // A BigInt or a cycle, which no answer has.
    return false;
  }
}
