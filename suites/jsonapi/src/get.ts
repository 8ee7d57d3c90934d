import { Validator } from 'jsonapi-validator';
import { expect } from 'vitest';

export const MEDIA_TYPE = 'application/vnd.api+json';

const validator = new Validator();

/** A response that has JSON:API's exact media type, and a document that passes the validator. */
export async function get(url, init) {
  const response = await fetch(url, init);
  const text = await response.text();
  expect(response.headers.get('content-type'), text).toBe(MEDIA_TYPE);
  expect(text).not.toContain('SECRET');
  const document = JSON.parse(text);
  validator.validate(document);
  return { status: response.status, headers: response.headers, document };
}
