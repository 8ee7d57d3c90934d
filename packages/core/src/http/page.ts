// The root of a response where it is a query or a page, and not simply the handler's rows.
import { argumentsOf } from '../list/use.js';
import { pageOf, ranked } from '../load/arrange.js';
import { type LoadOptions, load, untilAborted } from '../load/load.js';
import { withRelated } from '../load/read-field.js';
import { eachRow, type Row, rootList } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { type Page, QUERY, type RootQuery } from '../query/root-query.js';
import { unmodelledLayout } from '../select/layout.js';
import { needsOfCriteria } from '../select/needs.js';
import { passAll } from '../select/resolve.js';
import type { Plan } from '../select/selection.js';
import type { Payload, Wrapper } from '../write/wrapper.js';
import { parametersRead } from './list-parameters.js';
import { decodeAscii, queryOf } from './query.js';

/** The payload with the rows that are to be written. Returns a promise only if something has to be read. */
export function rootPayload(payload: Payload, run: Run, options: LoadOptions | undefined): Payload | Promise<Payload> {
  const query = (payload.rows as Partial<RootQuery> | null | undefined)?.[QUERY];
  if (query) {
    return untilAborted(run, options?.signal, async (signal) => {
      const found = await query(run, signal);
      return 'row' in found ? { ...payload, rows: found.row } : pagePayload(found, run, options);
    });
  }
  const { root, list: use, values } = run.plan;
  const list = use && rootList(payload.rows, root, run);
  if (!use || !list) return payload;

  const rows: Row[] = [];
  eachRow(list, root, undefined, run, (row) => rows.push(row));
  const cut = () => {
    const given = argumentsOf(use, values);
    const all = ranked(rows, given, undefined, run, withRelated(use, run));
    const page = pageOf(all, given, run);
    const total = given.values.total ? all.length : undefined;
    return pagePayload({ rows: page, next: run.cursors?.get(page), total }, run, options);
  };
  const needs = needsOfCriteria(use);
  return (needs.length > 0 ? load(root, rows, run, options, needs)?.then(cut) : undefined) ?? cut();
}

const PAGE: Wrapper = { path: ['items'], others: /* @__PURE__ */ passAll(/* @__PURE__ */ unmodelledLayout('table')) };

function pagePayload({ rows, next, total }: Page, { plan, route }: Run, options: LoadOptions | undefined): Payload {
  if (route.list?.paging === 'headers') {
    const link = next && linkAfter(plan, next);
    options?.onHeaders?.({
      ...(link && { Link: `<${link}>; rel="next"` }),
      ...(total !== undefined && { 'X-Total-Count': `${total}` }),
    });
    return { wrapper: undefined, value: rows, rows };
  }
  const beside = route.dialect.paging?.members(next ? linkAfter(plan, next) : null, total) ?? {
    next: next ?? null,
    total,
  };
  return { wrapper: PAGE, value: { items: rows, ...beside }, rows };
}

/** The request's own URL with a cursor. `undefined` if the route's `read` would not find the cursor there. */
function linkAfter({ route, values }: Plan, cursor: string): string | undefined {
  const { url = '', header = [] } = values.request ?? {};
  const { dialect, list } = route;
  const { offset, after } = dialect.paging?.names ?? { offset: 'offset', after: 'after' };
  const nameOf = (pair: string) => decodeAscii(pair.split('=')[0] as string);
  const pairs = queryOf(url)
    .split('&')
    .filter((pair) => pair && nameOf(pair) !== offset && nameOf(pair) !== after);
  // Whoever follows the link may not send the header again.
  const selected = pairs.some((pair) => dialect.grammar.names.test(nameOf(pair))) ? [] : header;
  pairs.push(
    ...selected.map((line) => `${dialect.grammar.parameters.include}=${encodeURIComponent(line)}`),
    `${after}=${cursor}`,
  );
  const query = pairs.join('&');
  if (list?.read && !isAfter(cursor, () => parametersRead(list.read as never, query))) return undefined;
  // A path that starts with two slashes would name another host.
  const [path] = /^(\/(?![/\\])[^?#]*)?/.exec(url.replace(/^\w+:\/\/[^/?#]*/, '')) as string[];
  return `${path}?${query}`.replace(/[^\w\-.~:/?@!$&'()*+,;=%]+/gu, (text) =>
    encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')),
  );
}

function isAfter(cursor: string, read: () => readonly (readonly [string, unknown])[]): boolean {
  try {
    const { after, offset } = Object.fromEntries(read());
    return after === cursor && !Number(offset);
  } catch {
    // The application's `read` has refused the link.
    return false;
  }
}
