import { type AnyOptions, argumentParameters, toText } from './argument-parameters.js';
import type { ClientOptions, Parameter } from './options.js';

export function buildUrl(
  { baseUrl = '' }: ClientOptions,
  path: string,
  selection: readonly Parameter[],
  options: AnyOptions,
): string {
  const { params = {}, query = {} } = options;
  const filled = path.replace(/(^|\/):(\w+)/g, (_, slash: string, name: string) => {
    const value = Object.hasOwn(params, name) ? `${params[name] ?? ''}` : '';
    // No encoding keeps `.` and `..` from being resolved, which would send the request to another route.
    if (/^\.{0,2}$/.test(value)) throw new TypeError(`${path}: params.${name} is missing, empty, "." or "..".`);
    return slash + encodeURIComponent(value);
  });
  const url = baseUrl ? `${`${baseUrl}`.replace(/\/$/, '')}/${filled.replace(/^\//, '')}` : filled;

  const search = new URLSearchParams([...selection, ...argumentParameters(options)]);
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) search.append(name, toText(value));
  }
  const text = `${search}`;
  return text ? url + (url.includes('?') ? '&' : '?') + text : url;
}
