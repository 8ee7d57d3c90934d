import { Validator } from 'jsonapi-validator';
import { expect } from 'vitest';
import { canCompile } from './ask.js';

// The validator generates code.
const validator = canCompile ? new Validator() : undefined;

/** Holds a document to the published schema, and to the rules that a schema cannot state. */
export function expectValid(document, { sparse = false, schema = true } = {}) {
  if (schema && validator && !validator.isValid(document)) expect(validator.validator.errors).toEqual([]);
  const keyOf = ({ type, id }) => `${type}/${id}`;
  const primary = [document.data ?? []].flat();
  const resources = [...primary, ...(document.included ?? [])];
  const byKey = new Map(resources.map((resource) => [keyOf(resource), resource]));
  expect(byKey.size, 'each resource once').toBe(resources.length);
  if (sparse) return document;

  const linked = new Set(primary);
  for (const { relationships = {} } of linked) {
    for (const identifier of Object.values(relationships).flatMap(({ data }) => data ?? [])) {
      if (byKey.has(keyOf(identifier))) linked.add(byKey.get(keyOf(identifier)));
    }
  }
  expect(linked.size, 'full linkage').toBe(resources.length);
  return document;
}
