const MOST_NAMES = 500;
const MOST_CHARACTERS = 20_000;

const names = new Map<string, string>();
// A connection refuses one name for two texts, and another copy of core may share it.
const prefix = `popcorn_${Math.random().toString(36).slice(2, 10)}`;

/**
 * The name to prepare a statement under, or `undefined` to send it unnamed. A database keeps each name for as long as the
 * connection lasts, so a process hands out 500 at most.
 *
 * @example
 * await client.query({ text, values, name: statementName(text) });
 */
export function statementName(text: string): string | undefined {
  if (!names.has(text) && names.size < MOST_NAMES && text.length <= MOST_CHARACTERS) {
    names.set(text, `${prefix}_${names.size}`);
  }
  return names.get(text);
}
