import { expect, test } from 'vitest';
import { thrown } from '../../test/ask.js';
import { errorResponse, PopcornError, parseInclude } from '../index.js';

const syntax = thrown(() => parseInclude('[id]]'));
const MESSAGE = 'Invalid include at position 4: this "]" closes nothing. Remove it.';
const INTERNAL = { Code: 'internal_error', Message: 'The server could not complete the request.' };
const failure = (more) => Object.assign(new Error('The cause'), more);

test("Popcorn's own shape", () => {
  expect(errorResponse(syntax)).toEqual({
    status: 400,
    contentType: 'application/json; charset=utf-8',
    body: { Success: false, Error: { Code: 'invalid_include', Message: MESSAGE } },
  });
});

test.each([{ dialect: 'rest' }, { dialect: 'sideload' }, { envelope: false }])('problem JSON for %j', (options) => {
  expect(errorResponse(syntax, options)).toEqual({
    status: 400,
    contentType: 'application/problem+json; charset=utf-8',
    body: {
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: MESSAGE,
      code: 'invalid_include',
      position: 4,
    },
  });
});

test("the application's own shape gets only what a client may see", () => {
  expect(errorResponse(failure(), { envelope: { error: (info) => ({ oops: info }) } }).body).toEqual({
    oops: { status: 500, code: INTERNAL.Code, message: INTERNAL.Message },
  });
});

test.each([
  [{ status: 404 }, 404, { Code: 'not_found', Message: 'The cause' }],
  [{ statusCode: 409 }, 409, { Code: 'conflict', Message: 'The cause' }],
  [{ status: 'fail', statusCode: 404 }, 404, { Code: 'not_found', Message: 'The cause' }],
  [{ status: 418 }, 418, { Code: 'client_error', Message: 'The cause' }],
  [{ status: 403, expose: false }, 403, { Code: 'forbidden', Message: 'Forbidden' }],
  [{ status: 503 }, 503, INTERNAL],
  [{ status: 200 }, 500, INTERNAL],
  [{ status: 999 }, 500, INTERNAL],
  [{ status: '404' }, 500, INTERNAL],
])('an error with %j', (more, status, shown) => {
  expect(errorResponse(failure(more))).toMatchObject({ status, body: { Error: shown } });
});

test.each([undefined, null, 'The cause', 42, new PopcornError('invalid_data', 'The cause')])(
  'a 5xx says nothing of %s',
  (error) => expect(errorResponse(error).body).toEqual({ Success: false, Error: INTERNAL }),
);

test('the server can opt in to showing the cause', () => {
  const error = failure();
  expect(errorResponse(error, { expose: true }).body.Error).toEqual({
    Code: 'internal_error',
    Message: 'The cause',
    Detail: error.stack,
  });
  expect(errorResponse(error, { expose: true, dialect: 'rest' }).body).toMatchObject({ stack: error.stack });
});

test('a PopcornError is known by its tag, so that two copies of the package agree', () => {
  expect({ [Symbol.for('popcorn.error')]: true }).toBeInstanceOf(PopcornError);
  expect(new Error()).not.toBeInstanceOf(PopcornError);
});
