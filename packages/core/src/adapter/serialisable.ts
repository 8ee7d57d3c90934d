// Without a model the application serialises first, since that may be all that keeps a secret back. A client can still
// select from data that `JSON.stringify` refuses, so the application is given a copy that it can write.
import { type Limits, limitExceeded } from '../limits.js';
import type { Row } from '../load/rows.js';
import { type Place, restPlace } from '../select/place.js';
import { circular } from '../write/path.js';

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

/** Whether this is how `JSON.stringify` refuses a BigInt or a cycle. The wording differs between engines. */
export const isRefusedByJson = (error: unknown) =>
  Object(error).name === 'TypeError' && /bigint|circular|cyclic/i.test(String(error));

/** Whether there is a BigInt or a cycle in plain sight. It calls no `toJSON`, and takes great depth for a cycle. */
export function defeatsJson(value: unknown, levels: number): boolean {
  if (typeof value === 'bigint') return !('toJSON' in BigInt.prototype);
  if (!isObject(value) || typeof value.toJSON === 'function') return false;
  return levels === 0 || Object.values(value).some((held) => defeatsJson(held, levels - 1));
}

/**
 * A copy with each BigInt as text, and each cycle followed as far as the selection asks. What is not selected stays, for
 * whatever decides by it. Where that leads to a cycle it can be read, but is not enumerable.
 */
export function serialisable(body: unknown, root: Place, limits: Limits): unknown {
  const path: unknown[] = [];
  const cyclic = new Map<object, boolean>();
  let objects = 0;

  function leadsToCycle(value: unknown, key: string): boolean {
    if (!isObject(value)) return false;
    if (!cyclic.has(value)) {
      // To meet it again before this is settled is to have come round.
      cyclic.set(value, true);
      const shown = jsonOf(value, key);
      cyclic.set(value, isObject(shown) && Object.entries(shown).some(([name, held]) => leadsToCycle(held, name)));
    }
    return cyclic.get(value) === true;
  }

  function copy(value: unknown, key: string, place: Place | undefined): unknown {
    const shown = jsonOf(value, key);
    if (typeof shown === 'bigint') return String(shown);
    if (!isObject(shown) || shown instanceof Number || shown instanceof String || shown instanceof Boolean)
      return value;
    if (!place?.spelled && path.includes(value)) return circular();
    if (++objects > limits.objects) throw limitExceeded(limits, 'objects');
    if (path.push(value) > limits.nesting) throw limitExceeded(limits, 'nesting');
    const copied = Array.isArray(shown)
      ? shown.map((held, at) => copy(held, String(at), place))
      : copyRow(shown, place);
    path.pop();
    return copied;
  }

  function copyRow(row: Row, place: Place | undefined): Row {
    // A replacer may hide an object by its class.
    const copied = Object.create('toJSON' in row ? Object.prototype : Object.getPrototypeOf(row));
    for (const [name, held] of Object.entries(row)) {
      const below = place && restPlace(place, name);
      const enumerable = below !== undefined || !leadsToCycle(held, name);
      const value = enumerable ? copy(held, name, below) : held;
      Object.defineProperty(copied, name, { value, enumerable, writable: true, configurable: true });
    }
    return copied;
  }

  return copy(body, '', root);
}

function jsonOf(value: unknown, key: string): unknown {
  const toJSON: unknown = (value as Row | null | undefined)?.toJSON;
  return typeof toJSON === 'function' ? toJSON.call(value, key) : value;
}
