import { BadRequestException, HttpException } from '@nestjs/common';
import type { Answer } from '@popcorn/core/adapter';
import { keepExactType, onJson, removeStale, setHeader, toBuffer } from './platform.js';
import type { Visit } from './visit.js';

const ANSWER = Symbol.for('popcorn.nestjs.answer');

/** Turns a failure that core has worded into Nest's own exception, which any filter knows how to send. */
export function refusal(answer: Answer, { response, exchange }: Visit): HttpException {
  removeStale(response, exchange, answer);
  const body = answer.body.length > 0 ? JSON.parse(toBuffer(answer.body).toString()) : {};
  const label = () => answer.contentType && setHeader(response, 'Content-Type', answer.contentType);
  if (!response.json) label();
  else {
    // Nest 11 on Express would replace a type that is set any sooner, with a warning each time.
    onJson(response, body, (json) => {
      label();
      if (answer.contentType) keepExactType(response, answer.contentType);
      return json();
    });
  }
  const exception =
    answer.status === 400 ? new BadRequestException(body) : new HttpException(body, answer.status ?? 500);
  // For the application's own filters and logs.
  const message: unknown = body?.Error?.Message ?? body?.detail ?? body?.errors?.[0]?.detail;
  if (typeof message === 'string') exception.message = message;
  return Object.defineProperty(exception, ANSWER, { value: answer });
}

export function answerIn(exception: unknown): Answer | undefined {
  return Object(exception)[ANSWER];
}
