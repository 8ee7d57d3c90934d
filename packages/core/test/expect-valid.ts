// jsonapi-schema.json is the response schema of jsonapi.org, by the JSON:API authors, under CC0.
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { canCompile } from './ask.js';
import schema from './jsonapi-schema.json' with { type: 'json' };

// Its `uniqueItems` throws on an attribute named `toString`, and a stricter check follows.
const ajv = () => new Ajv2020({ strict: false, validateFormats: false }).removeKeyword('uniqueItems');
const validate = canCompile ? ajv().compile(schema) : undefined;

/** Holds a document to JSON:API's schema, and to the rules that a schema cannot state. */
export function expectValid(document, { sparse = false } = {}) {
  validate?.(document);
  expect(validate?.errors ?? []).toEqual([]);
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
