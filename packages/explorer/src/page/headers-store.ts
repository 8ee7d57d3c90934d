// Headers outlive a reload but not the tab. Where storage is blocked, they last as long as the page.
const key = () => `popcorn-explorer ${location.pathname}`;

export function loadHeaders(initial: Readonly<Record<string, string>> = {}): string {
  const lines = Object.entries(initial).map(([name, value]) => `${name}: ${value}`);
  try {
    return sessionStorage.getItem(key()) ?? lines.join('\n');
  } catch {
    return lines.join('\n');
  }
}

export function saveHeaders(text: string): void {
  try {
    sessionStorage.setItem(key(), text);
  } catch {}
}
