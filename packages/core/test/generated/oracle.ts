// The protocol, read naively. It works from a world's descriptions and a request's data, and shares no code with src/.
import { supports } from './request.js';

const CIRCULAR = { $ref: 'circular' };

/** Thrown in place of a body that would take too long to compare. */
export const TOO_LARGE = new Error('too large');

// What one source says of a place is a "wish": every list that it gave there, each `{ items, adds, expands }`.
// A place has a stack of wishes: the client's, then each sub-default that stands in for the bare set of the one before.

function wishOf({ list, paths, parameters }) {
  if (list) return [{ items: list }];
  const nest = (through, last, lead) => through.reduceRight((inner, name) => lead(name, inner), last);
  if (paths) {
    const lists = paths.map(({ through, item }) =>
      nest(through, { adds: true, items: [item] }, (name, inner) => ({
        adds: true,
        items: [{ name, inner, onlyTrims: item.negated }],
      })),
    );
    return [{ items: [] }, ...lists];
  }
  const lists = parameters.map(({ through, list }) => {
    // Naming a relation here says nothing of its inside.
    const inner = { passes: true, items: [] };
    const items = list.filter(({ wildcard }) => wildcard !== 'basic').map((item) => ({ ...item, inner }));
    const last = { items, adds: items.length < list.length, listed: true };
    return nest(through, last, (name, inner) => ({ passes: true, items: [{ name, inner, leads: true }] }));
  });
  return [{ items: [] }, ...lists];
}

const itemsOf = (wish) => wish.flatMap(({ items }) => items);

function startsFromBare(wish) {
  if (wish.only) return false;
  const lists = wish.filter(({ passes }) => !passes);
  return itemsOf(lists).every(({ negated }) => negated) || lists.some(({ adds, items }) => adds || items.length === 0);
}

function wants([wish, ...lower], name, isDefault) {
  if (!wish) return isDefault;
  const items = itemsOf(wish);
  if (items.some((item) => item.name === name && item.negated)) return false;
  if (items.some((item) => item.name === name && !item.onlyTrims)) return true;
  if (items.some(({ wildcard }) => wildcard && (wildcard !== '!default' || isDefault))) return true;
  return startsFromBare(wish) && wants(lower, name, isDefault);
}

function wishesFor([wish, ...lower], name) {
  if (!wish) return [];
  const own = itemsOf(wish).filter((item) => item.name === name && !item.negated);
  const lists = own.map(({ inner, list = [] }) => inner ?? { items: list });
  const mine = own.length > 0 ? [Object.assign(lists, { expands: own.some(({ leads }) => leads) })] : [];
  return [...mine, ...(startsFromBare(wish) ? wishesFor(lower, name) : [])];
}

function plain(value, object) {
  if (typeof value === 'bigint') return value.toString();
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, held]) => [key, plain(held, object)]));
  if (Symbol.iterator in value) return [...value].map((held) => plain(held, object));
  return object(value);
}

const whole = (value) =>
  plain(value, (object) =>
    typeof object.toJSON === 'function'
      ? object.toJSON()
      : Object.fromEntries(Object.entries(object).map(([key, held]) => [key, whole(held)])),
  );

function union(a, b) {
  if (a === undefined || a === CIRCULAR) return b === undefined ? a : b;
  if (typeof a !== 'object' || a === null || b === undefined || b === CIRCULAR) return a;
  if (Array.isArray(a)) return a.map((held, index) => union(held, b[index]));
  const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, union(own(a, key), own(b, key))]));
}

/** The body that a caller who is not staff should get. `included` is by type and then by id. */
export function expectedBody({ root, rows, truth, dialect, relations, defaults }, request) {
  const included = {};
  let objects = 0;

  function object(row, type, wishes, spelled, prefix, above) {
    if (++objects > 1500) throw TOO_LARGE;
    if (!spelled && above.includes(row)) return CIRCULAR;
    const marked = type.fields.some(({ mark }) => mark === 'default' || mark === 'always');
    const entries = dialect === 'sideload' && type.identified ? Object.entries(referenceTo(row, type)) : [];
    const declared = type.fields.map(({ name }) => name);

    for (const name of new Set([...(type.open ? Object.keys(row) : []), ...declared])) {
      const described = type.fields.find((each) => each.name === name);
      const below = wishesFor(wishes, name);
      const listed = below.some((wish) => itemsOf(wish).length > 0);
      if (!described) {
        if (type.fields.some(({ source }) => source === name) || !wants(wishes, name, !marked)) continue;
        // What an open model does not declare has no model, but for the `never` names.
        const inside = { open: true, fields: type.fields.filter(({ mark }) => mark === 'never') };
        const write = (held) => (held.toJSON ? held.toJSON() : object(held, inside, below, true, '', []));
        entries.push([name, plain(row[name], write)]);
        continue;
      }

      const { mark, via, target, kind } = described;
      const isDefault = marked ? mark !== undefined : via !== 'load' && !(target && dialect === 'rest');
      if (mark === 'never' || truth.get(row).denied.has(name)) continue;
      if (target && !supports(relations, prefix + name)) continue;
      if (mark !== 'always' && !wants(wishes, name, isDefault)) continue;

      const value = truth.get(row).values.get(name);
      const stack = described.defaults ? [...below, [{ items: described.defaults }]] : below;
      const path = `${prefix}${name}.`;
      const write = (related) =>
        dialect === 'sideload' && target.identified
          ? reference(related, target, stack, path)
          : object(related, target, stack, listed, path, [...above, row]);
      const asMap = kind === 'map' && value && !(value instanceof Map);
      entries.push([name, target ? plain(asMap ? new Map(Object.entries(value)) : value, write) : whole(value)]);
    }
    return Object.fromEntries(entries);
  }

  const referenceTo = (row, type) => ({ type: type.name, id: row.id });

  function reference(row, type, wishes, prefix) {
    const [wish] = wishes;
    if (wish?.expands) {
      const stack = wish.some(({ listed }) => listed) ? wishes : [Object.assign([...wish], { only: true })];
      const written = object(row, type, stack, true, prefix, []);
      included[type.name] ??= {};
      included[type.name][row.id] = union(included[type.name][row.id], written);
    }
    return referenceTo(row, type);
  }

  const wishes = [wishOf(request), ...(defaults ? [[{ items: defaults }]] : [])];
  const data = plain(rows, (row) => object(row, root, wishes, false, '', []));
  if (dialect !== 'sideload') return dialect === 'rest' ? { data } : { Success: true, Data: data };
  const hasPath = request.parameters.some(({ through }) => through.length > 0);
  return { [Array.isArray(data) ? 'collection' : 'resource']: data, ...(hasPath && { included }) };
}
