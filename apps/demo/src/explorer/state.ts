import type { Dialect } from '@popcorn/core';
import { DIALECTS, PREFIXES } from '../dialects.js';
import { encode, queryOf } from './query.js';

/** All that the page shows follows from this, and it lives in the page's URL. */
export interface State {
  /** `orders` or `orders/:id`. */
  readonly route: string;
  readonly dialect: Dialect;
  readonly text: string;
  readonly id: string;
  readonly limit: string;
  readonly staff: boolean;
}

const FIRST_VISIT = '?select=[id,status,customer[name],items[qty,product[name]]]';

export function readState(search: string, routes: readonly string[]): State {
  const given = new URLSearchParams(search || FIRST_VISIT);
  const number = (name: string, otherwise: string) => /^\d+$/.exec(given.get(name) ?? '')?.[0] ?? otherwise;
  return {
    route: routes.find((route) => route === given.get('route')) ?? (routes[0] as string),
    dialect: DIALECTS.find((dialect) => dialect === given.get('dialect')) ?? 'popcorn',
    text: (given.get('select') ?? '').replace(/[\r\n]/g, ' '),
    id: number('id', '1'),
    limit: number('limit', '3'),
    staff: given.get('role') === 'staff',
  };
}

export function searchOf(state: State): string {
  const { route, dialect, text, id, limit, staff } = state;
  const range = isSingle(state) ? `id=${id}` : `limit=${limit}`;
  return `?route=${route}&dialect=${dialect}&${range}${staff ? '&role=staff' : ''}&select=${encode(text)}`;
}

export function isSingle({ route }: State): boolean {
  return route.endsWith('/:id');
}

export function resourceOf({ route }: State): string {
  return route.replace('/:id', '');
}

/** The path and query of the API request. */
export function requestOf(state: State): string {
  const { route, dialect, text, id, limit } = state;
  const query = [queryOf(dialect, text), isSingle(state) ? '' : `limit=${limit}`].filter(Boolean).join('&');
  return `${PREFIXES[dialect]}/${route.replace(':id', id)}${query && `?${query}`}`;
}
