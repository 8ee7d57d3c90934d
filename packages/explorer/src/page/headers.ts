export type Header = [name: string, value: string];

/** What the lines of the headers box come to. */
export interface TypedHeaders {
  /** Each name once. */
  readonly headers: readonly Header[];
  /** Where that is not just what was typed. */
  readonly notes: readonly string[];
  readonly fault?: string;
}

const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:([\t -~\xa0-\xff]*)$/;

export function readHeaders(text: string): TypedHeaders {
  const lines = text.split('\n').filter((line) => line.trim());
  const byName = new Map<string, Header>();
  const notes = new Set<string>();
  for (const line of lines) {
    const [, name, given] = HEADER.exec(line) ?? [];
    const value = given?.trim();
    if (!name || !value) continue;
    if (byName.has(name.toLowerCase())) notes.add(`${name} is given twice. Only the last is sent.`);
    if (isSendable([name, value])) byName.set(name.toLowerCase(), [name, value]);
    else notes.add(`${name} is not sent: a browser does not let a page set it.`);
  }
  const wrong = lines.findIndex((line) => !HEADER.test(line));
  const fault = wrong < 0 ? undefined : `Write header ${wrong + 1} as "Name: value", in Latin-1.`;
  return { headers: [...byName.values()], notes: [...notes], fault };
}

/** A browser drops such headers as `Cookie` and `Origin` without a word. */
function isSendable(header: Header): boolean {
  return new Request('http://localhost', { headers: [header] }).headers.has(header[0]);
}

export const linesOf = (headers: readonly Header[]) => headers.map(([name, value]) => `${name}: ${value}`);

/** The page's first headers that are no longer sent, or failing those, the ones that now have another value. */
export function lostHeaders(initial: Readonly<Record<string, string>> = {}, sent: readonly Header[]): Header[] {
  const now = new Headers([...sent]);
  const changed = Object.entries(initial).filter(([name, value]) => value && now.get(name) !== value);
  const missing = changed.filter(([name]) => !now.has(name));
  return missing.length > 0 ? missing : changed;
}

/** The text with these headers in place of any lines for the same names. */
export function withHeaders(text: string, headers: readonly Header[]): string {
  const given = new Set(headers.map(([name]) => name.toLowerCase()));
  const kept = text
    .split('\n')
    .filter((line) => line.trim() && !given.has(line.replace(/:.*/, '').trim().toLowerCase()));
  return [...kept, ...linesOf(headers)].join('\n');
}
