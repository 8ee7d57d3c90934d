import { expect, test, vi } from 'vitest';
import { createErrorHandler } from './create-error-handler.js';

const framework = { url: () => '', header: () => undefined, signal: () => new AbortController().signal };

test.for([
  [
    new Error('Passed by a framework.'),
    'popcornErrors(): the options must be an object. Mount its result, not the function itself.',
  ],
  [{ exposed: true }, 'popcornErrors(): there is no option "exposed". It takes dialect, envelope, expose and log.'],
  [{ expose: 'false' }, 'popcornErrors(): "expose" must be true or false.'],
  [{ log: console }, 'popcornErrors(): "log" must be a function.'],
  [{ dialect: 'json' }, `Popcorn: "dialect" must be one of 'popcorn', 'rest', 'sideload'.`],
])('wrong options throw at start-up (%#)', ([options, message]) => {
  expect(() => createErrorHandler(framework, options, () => {})).toThrow(new TypeError(message));
});

test('the headers of an error are passed on, but not those of a body or of a 500', () => {
  const answerTo = createErrorHandler(framework, undefined, vi.fn());
  const headers = { 'Retry-After': '5', 'Content-Length': '1' };
  expect([429, 503, 500].map((status) => answerTo({ status, headers }).headers)).toEqual([
    { 'Retry-After': '5' },
    { 'Retry-After': '5' },
    {},
  ]);
});
