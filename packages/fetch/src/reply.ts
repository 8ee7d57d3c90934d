const REPLY = Symbol.for('popcorn.reply');

/** What `reply()` gives. */
export interface Reply {
  readonly rows: unknown;
  readonly init: ResponseInit;
}

/**
 * Rows with a status and headers. Unlike `Response.json`, it does not serialise them before Popcorn has read them.
 *
 * @example
 * export const POST = popcorn(Order)(async () => reply(await createOrder(), { status: 201 }));
 */
export function reply(rows: unknown, init: ResponseInit = {}): Reply {
  const made = { [REPLY]: true, rows, init, toJSON };
  return made;
}

export const isReply = (value: unknown): value is Reply =>
  typeof value === 'object' && value !== null && REPLY in value;

/** Anywhere else, the rows would go out unfiltered. */
function toJSON(): never {
  throw new TypeError('Return reply() from a handler that popcorn() has wrapped.');
}
