import { isBytes, isMap, isPlain, unbox } from '../load/kinds.js';
import { isUnknown } from '../load/mikro-orm.js';
import { isRow, listOf, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';
import { formatDate, isOrdinaryDate } from './date.js';
import { base64 } from './scalar.js';

/** What stands for a value that no model describes, once its `toJSON` has been asked. `undefined` leaves it out. */
export function shownValue(value: unknown, key: string | number, { layout: { values } }: Place): unknown {
  if (typeof value !== 'object' ? values !== 'native' || typeof value !== 'bigint' : value === null)
    return primitive(value);
  const { toJSON } = value as Row;
  if (toJSON === undefined && ((value as Row).constructor === Object || Array.isArray(value))) return value;
  if (isOrdinaryDate(value)) return formatDate(value);
  if (values !== 'native' && isBytes(value)) return base64(value);

  // The `toJSON` of an ORM's own Map or Array may flatten the entities in it without asking theirs.
  const isAsked = typeof toJSON === 'function' && !(values === 'opaque' && (Array.isArray(value) || isMap(value)));
  const converted: unknown = isAsked ? toJSON.call(value, String(key)) : value;
  return typeof converted === 'object' && converted !== null ? unbox(converted) : primitive(converted);
}

/**
 * What a `toJSON` in a wrapper made of `held`, with the rows put back where it has copied them, since a copy would meet no
 * model. A list that holds one is put back whole, because its copy may be in another order.
 */
export function withStrays(held: unknown, shown: unknown, run: Run, depth = 0): unknown {
  if (held === shown || !isObject(held) || !isObject(shown) || depth > run.limits.nesting) return shown;
  if (depth > 0 && run.strays?.(held)) return held;
  const restore = (own: unknown, copy: unknown) => withStrays(own, copy, run, depth + 1);
  if (Array.isArray(shown)) {
    const list = isUnknown(held) ? undefined : listOf(held, run);
    const isCopied = (own: unknown, index: number) => {
      const copy: unknown = shown[index] ?? shown[0];
      return isObject(copy) && restore(own, copy) !== copy;
    };
    return list?.some(isCopied) ? list : shown;
  }
  let restored: Row | undefined;
  for (const [name, copy] of isPlain(shown) ? Object.entries(shown) : []) {
    const own = isObject(copy) ? restore(isMap(held) ? held.get(name) : held[name], copy) : copy;
    if (Object.is(own, copy)) continue;
    restored ??= { ...shown };
    restored[name] = own;
  }
  return restored ?? shown;
}

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

function primitive(value: unknown): unknown {
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
}

export function isRawJson(value: object): boolean {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}

/** Whether a shown value is certain to be written key by key. */
export function isObjectLike(shown: object): shown is Row {
  return isRow(shown) && (shown.constructor === Object || !isRawJson(shown));
}
