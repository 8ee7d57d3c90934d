import type { Answer } from '@popcorn/core/adapter';
import type { Response } from 'express';
import type { Interception } from './interception.js';

type Method = (this: Response, ...args: unknown[]) => Response;

/** Wraps Express's own ways to answer, so that a value is caught before it is serialised. */
export function watchMethods(interception: Interception): void {
  const { res } = interception;
  const { json, jsonp, send, sendFile } = res as unknown as Record<'json' | 'jsonp' | 'send' | 'sendFile', Method>;
  const isWrapped = Object.hasOwn(res, 'json');
  /** Set when the next string is the application's own rendering of a value. */
  let isSerialised = false;

  const takeValue = (serialise: Method, args: unknown[]): Response => {
    if (interception.drops()) return res;
    const { exchange, state } = interception;
    const value = valueIn(res, args);
    if (state === 'released' || res.headersSent || !exchange.takesValue(res.statusCode)) {
      return serialise.apply(res, args);
    }
    const { settings } = res.app;
    const replacer = settings['json replacer'];
    const isCustom = replacer || isWrapped || Object.hasOwn(Object.getPrototypeOf(res), 'json');
    if (serialise === json && !isCustom && !settings['json escape'] && !settings['json spaces']) {
      interception.answer(() => exchange.render(value));
      return res;
    }
    // With no model, a replacer or a wrapper may be all that keeps a secret back, so it goes first.
    const goesFirst = isCustom && !exchange.endpoint.model;
    if (goesFirst && serialise === json) {
      isSerialised = true;
      return json.call(res, value);
    }
    interception.answer(
      () => exchange.render(goesFirst ? JSON.parse(JSON.stringify(value, replacer) ?? 'null') : value),
      (answer) => {
        if (answer.status) return interception.send(answer);
        interception.release(answer);
        serialise.call(res, parse(answer));
      },
    );
    return res;
  };

  res.json = (...args) => takeValue(json, args);
  res.jsonp = (...args) => takeValue(jsonp, args);

  res.send = (...args) => {
    if (interception.drops()) return res;
    const { exchange, state } = interception;
    const body = valueIn(res, args);
    const text = ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : body;
    // Anything else comes back through `res.json`, or is no body.
    if (typeof text !== 'string' && !Buffer.isBuffer(text)) return send.apply(res, args);
    if (state === 'watching' && !res.headersSent) {
      if (isSerialised && typeof text === 'string' && exchange.takesValue(res.statusCode)) {
        isSerialised = false;
        interception.answer(
          () => exchange.render(JSON.parse(text)),
          (answer) => interception.send(restyle(res, answer)),
        );
        return res;
      }
      const type = res.getHeader('content-type');
      if (exchange.takesText(res.statusCode, type)) {
        if (interception.answer(() => exchange.renderText(text, res.statusCode, type))) return res;
      }
    }
    interception.showConditions();
    return exchange.endpoint.model ? send.call(res, text) : send.apply(res, args);
  };

  res.sendFile = (...args: unknown[]) => {
    if (!/json$/i.test(String(args[0]))) interception.showConditions();
    sendFile.apply(res, args);
  };
}

/** Express 4, known by its `sendfile`, still takes a status before or after the body. */
function valueIn(res: Response, args: unknown[]): unknown {
  if (args.length !== 2 || !('sendfile' in res)) return args[0];
  const [status, value] = typeof args[1] === 'number' && typeof args[0] !== 'number' ? [args[1], args[0]] : args;
  res.statusCode = status as number;
  return value;
}

const parse = ({ body }: Answer): unknown => JSON.parse(new TextDecoder().decode(body));

/** Applies `json spaces` and `json escape` as Express does, without running the replacer a second time. */
function restyle({ app }: Response, answer: Answer): Answer {
  if (answer.status) return answer;
  const text = JSON.stringify(parse(answer), undefined, app.get('json spaces'));
  const escaped = app.get('json escape') ? text.replace(/[<>&]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`) : text;
  return { ...answer, body: new TextEncoder().encode(escaped) };
}
