import { isBytes, isMap, unbox } from '../load/kinds.js';
import { isRow, type Row } from '../load/rows.js';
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
