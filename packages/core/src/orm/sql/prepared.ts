// Named prepared statements. A database keeps each name for as long as the connection lasts.
const MOST_NAMES = 500;
const MOST_CHARACTERS = 20_000;
// PostgreSQL's codes for a statement whose result has changed type, that is unknown, or that exists already.
const REFUSED = /^(0A000|26000|42P05)$/;

const names = new Map<string, string>();
/** Statements that have been sent just once. Most that a client makes up never come again, and so take no name. */
let sentOnce = new Set<string>();
let lastName = 0;
// A connection refuses one name for two texts, and another copy of core may share it.
let prefix: string | undefined;

function nameOf(text: string): string | undefined {
  const known = names.get(text);
  if (known || lastName >= MOST_NAMES || text.length > MOST_CHARACTERS) return known;
  if (lastName >= MOST_NAMES / 2 && !sentOnce.delete(text)) {
    if (sentOnce.size >= MOST_NAMES) sentOnce = new Set();
    sentOnce.add(text);
    return undefined;
  }
  prefix ??= `popcorn_${Math.random().toString(36).slice(2, 10)}`;
  names.set(text, `${prefix}_${lastName++}`);
  return names.get(text);
}

/**
 * Sends a statement under a name, of which a process hands out 500 at most. If the name is refused, as after a migration or
 * by a pooler, it is sent again without one. A transaction cannot go on after that, and gets an error that names the option.
 *
 * @example
 * await sendPrepared(text, false, (name) => client.query({ name, text, values }));
 */
export async function sendPrepared<Result>(
  text: string,
  isInTransaction: boolean,
  send: (name: string | undefined) => PromiseLike<Result>,
): Promise<Result> {
  const name = nameOf(text);
  try {
    return await send(name);
  } catch (cause) {
    const { code, cause: inner } = Object(cause);
    if (!name || !REFUSED.test(String(code ?? inner?.code))) throw cause;
    // The next request prepares it afresh, under another name.
    names.delete(text);
    if (!isInTransaction) return send(undefined);
    throw new Error(
      'A prepared statement was refused, as after a migration or by a pooler. If that lasts, turn "prepare" off.',
      { cause },
    );
  }
}
