// A record of numbers, a tuple or a list of lists has no kind of field but `json`, which writes whatever it is given.
// These two functions keep that from being a way through: the schema must hold only scalars, and so must the data.
import { PopcornError } from '@popcorn/core';
import type { Form, ReadShape } from './shape.js';

/** Why these forms cannot be written whole, if they cannot. It completes "The schema is ...". */
export function whyNotScalarData(
  read: ReadShape,
  forms: readonly Form[],
  above: readonly Form[] = [],
): string | undefined {
  for (const form of forms) {
    if (form.kind === 'unknown')
      return above.length > 0 ? `a ${above[0]?.kind} of values whose schema is ${form.what}` : form.what;
    if (form.kind === 'object') {
      if (forms.length > 1)
        return `a union with an object in it${above.length > 0 ? `, inside a ${above[0]?.kind}` : ''}`;
      return above.length > 1 || above[0]?.kind === 'tuple'
        ? `a ${above.map(({ kind }) => kind).join(' of a ')} with objects in it`
        : 'a collection of objects that may also hold null or other values';
    }
    if (above.includes(form)) return 'nested to any depth';
    for (const part of 'parts' in form ? form.parts : []) {
      const why = whyNotScalarData(read, read(part).forms, [...above, form]);
      if (why) return why;
    }
  }
  return undefined;
}

/** Returns a function that passes a value on, and throws if it holds an object where the forms have a scalar. */
export function scalarDataGuard(read: ReadShape, forms: readonly Form[], where: string): (value: unknown) => unknown {
  const fits = fitter(read, forms);
  return (value) => {
    if (fits(value)) return value;
    throw new PopcornError('invalid_data', `${where} holds an object or a list that its schema does not describe.`);
  };
}

function fitter(read: ReadShape, forms: readonly Form[]): (value: unknown) => boolean {
  const inside = (kinds: string[]) => {
    const parts = forms.flatMap((form) => ('parts' in form && kinds.includes(form.kind) ? form.parts : []));
    return parts.length > 0
      ? fitter(
          read,
          parts.flatMap((part) => read(part).forms),
        )
      : undefined;
  };
  const element = inside(['list', 'tuple']);
  const entry = inside(['record']);

  return (value) => {
    if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof Uint8Array)
      return true;
    if (Array.isArray(value) || value instanceof Set) return element !== undefined && [...value].every(element);
    if (value instanceof Map) return entry !== undefined && [...value.values()].every(entry);
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return typeof toJSON.call(value) !== 'object';
    return entry !== undefined && !(Symbol.iterator in value) && Object.values(value).every(entry);
  };
}
