// Pieces of TypeScript. Whatever came from a user or a model is quoted.

export type Entries = readonly (readonly [name: string, code: string | undefined])[];

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export const string = (text: string) => JSON.stringify(text);
export const list = (items: readonly string[]) => `[${items.join(', ')}]`;
export const commas = (...codes: (string | undefined)[]) => codes.filter(Boolean).join(', ');

export function keyOf(name: string): string {
  // In a literal, a plain `__proto__` would set the prototype.
  if (name === '__proto__') return `[${string(name)}]`;
  return IDENTIFIER.test(name) ? name : string(name);
}

/** `undefined` if it would be empty. */
export function object(entries: Entries): string | undefined {
  const kept = entries.flatMap(([name, code]) => (code ? [`${keyOf(name)}: ${code}`] : []));
  return kept.length > 0 ? `{ ${kept.join(', ')} }` : undefined;
}

export function strings(entries: readonly (readonly [string, string])[]): string | undefined {
  return object(entries.map(([name, value]) => [name, string(value)]));
}

export function grouped<Item>(
  items: readonly Item[],
  by: (item: Item) => string,
  code: (group: Item[], key: string) => string | undefined,
): Entries {
  const groupOf = (key: string) => items.filter((item) => by(item) === key);
  return [...new Set(items.map(by))].map((key) => [key, code(groupOf(key), key)]);
}
