export const JSON_TYPE = 'application/json; charset=utf-8';

const MOST_IGNORED = 1024;

/** `Vary` with a header's name added, once. */
export function addVary(current: string | undefined, name: string): string {
  if (!current) return name;
  const names = current
    .trim()
    .toLowerCase()
    .split(/\s*,\s*/);
  return names.includes('*') || names.includes(name.toLowerCase()) ? current : `${current}, ${name}`;
}

/** `Link` with one more link, once. */
export function addLink(current: unknown, link: string): string {
  const links = [current || []].flat().join(', ');
  return links.includes(link) ? links : links ? `${links}, ${link}` : link;
}

/** The `Popcorn-Ignored` value: whole paths while they fit, then `...`. */
export function ignoredHeader(paths: readonly string[]): string {
  let header = '';
  for (const path of paths) {
    const encoded = encodeURIComponent(path.replace(/\p{Surrogate}/gu, '\uFFFD'));
    if (header.length + encoded.length + 4 > MOST_IGNORED) return `${header}...`;
    header += `${encoded},`;
  }
  return header.slice(0, -1);
}
