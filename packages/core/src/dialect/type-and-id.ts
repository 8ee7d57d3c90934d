import { field } from '../model/field.js';
import type { Field, Model } from '../model/types.js';
import { constant } from '../select/slot.js';

/** `type` and `id` are two more `always` fields, so the writers need not know of the dialect. Errors name it. */
export function withTypeAndId({ name, fields, id = '' }: Model, type: string, dialect: string): Record<string, Field> {
  const visible = Object.entries(fields).filter(([, { options }]) => options.include !== 'never');
  for (const [reserved] of visible) {
    if (reserved === 'type' || (reserved === 'id' && id !== 'id')) {
      throw new TypeError(
        `${name}.${reserved}: ${dialect} writes its own "${reserved}". Rename the field, with from: '${reserved}'.`,
      );
    }
  }
  const { options, ...idField } = fields[id] as Field;
  if (options.include === 'never' || options.allow) {
    throw new TypeError(`${name}.${id}: ${dialect} always writes the id, so it cannot be "never" or have "allow".`);
  }
  return Object.fromEntries([
    ['type', field.string({ include: 'always', compute: constant(type) })],
    ['id', { ...idField, options: { ...options, include: 'always', from: options.from ?? id } }],
    ...visible.filter(([fieldName]) => fieldName !== 'id'),
  ]);
}
