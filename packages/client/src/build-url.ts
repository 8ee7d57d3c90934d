import { fieldsParameters } from './fields-parameters.js';
import type { ClientOptions, RequestOptions } from './options.js';
import { type AnySelect, toBrackets } from './select.js';

export function buildUrl(
  { baseUrl = '', dialect }: ClientOptions,
  path: string,
  select: string | AnySelect | undefined,
  { params = {}, query = {} }: RequestOptions,
): string {
  const filled = path.replace(/(^|\/):(\w+)/g, (_, slash: string, name: string) => {
    const value = Object.hasOwn(params, name) ? `${params[name] ?? ''}` : '';
    // No encoding keeps `.` and `..` from being resolved, which would send the request to another route.
    if (/^\.{0,2}$/.test(value)) throw new TypeError(`${path}: params.${name} is missing, empty, "." or "..".`);
    return slash + encodeURIComponent(value);
  });
  const url = baseUrl ? `${`${baseUrl}`.replace(/\/$/, '')}/${filled.replace(/^\//, '')}` : filled;

  const include = select && typeof select === 'object' ? toBrackets(select) : (select ?? '');
  const search = new URLSearchParams(dialect === 'sideload' ? fieldsParameters(include) : include ? { include } : {});
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) {
      search.append(name, value instanceof Date ? value.toISOString() : `${value}`);
    }
  }
  const text = `${search}`;
  return text ? url + (url.includes('?') ? '&' : '?') + text : url;
}
