import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';

export const info = { title: 'Shop', version: '1.0.0' };

/** Holds a document to the published OpenAPI schemas, which the validator carries with it. */
export async function expectValid(document) {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
}

/** A function from a response to what is wrong with it by this operation, or `null`. */
export function contractOf(document, operation) {
  const ajv = addFormats(
    new (document.openapi.startsWith('3.0') ? Ajv : Ajv2020)({ keywords: ['components', 'discriminator'] }),
  );
  const checks = new Map();
  return (status, contentType, body) => {
    const schema = operation.responses[status]?.content[contentType.split(';')[0]]?.schema;
    if (!schema) return `${status} ${contentType} is not described`;
    if (!checks.has(schema)) checks.set(schema, ajv.compile({ ...schema, components: document.components }));
    const check = checks.get(schema);
    return check(body) ? null : ajv.errorsText(check.errors);
  };
}
