import type { Answer, Gate } from '@popcorn/core/adapter';
import type { Response } from 'express';
import { isStockJson, isStockSend } from './stock.js';

type Method = (...args: unknown[]) => unknown;

/**
 * Wraps Express's own ways to answer, so that rows are caught before they are serialised and text before it is hashed.
 * Returns a function that sends an answer through them.
 */
export function watchMethods(res: Response, gate: Gate): (answer: Answer) => void {
  const { exchange } = gate;
  const { model } = exchange.endpoint;
  const { end } = res;
  let isBytes = false;

  /** Sends an answer through every wrapper of `res.send`. They are used to a string, which is what `res.json` gives. */
  function send(answer: Answer): void {
    if (answer.stream) return void gate.stream(answer);
    gate.open(answer);
    if (!res.hasHeader('content-type')) res.setHeader('Content-Type', 'application/json; charset=utf-8');
    isBytes = res.send === ownSend;
    res.send(isBytes ? bufferOf(answer.body) : bufferOf(answer.body).toString());
  }

  function takeValue(serialise: Method, args: unknown[]): unknown {
    if (gate.drops()) return res;
    exchange.mayBeStored = res.send !== ownSend || res.end !== end;
    const value = valueIn(res, args);
    if (gate.isAnswered || !exchange.takesValue(res.statusCode)) return serialise.apply(res, args);
    const isPlain = isStockJson(serialise, res);
    // Without a model, a replacer or a wrapper may be all that keeps a secret back, so it goes first.
    if (exchange.turn === 'last' || (exchange.turn === 'between' && !(isPlain && res.send === ownSend))) {
      gate.isSerialised = true;
      return exchange.serialise(value, (given) => serialise.apply(res, given === value ? args : [given]));
    }
    gate.answer(
      () => exchange.render(value),
      (answer) => {
        if (isPlain || answer?.status || answer?.stream) return send(answer as Answer);
        gate.open(answer);
        serialise.call(res, JSON.parse(bufferOf((answer as Answer).body).toString()));
      },
    );
    return res;
  }

  function takeText(next: Method, args: unknown[]): unknown {
    if (isBytes) {
      isBytes = false;
      return next.call(res, isStockSend(next) ? args[0] : String(args[0]));
    }
    if (gate.drops()) return res;
    exchange.mayBeStored = res.end !== end;
    const given = valueIn(res, args);
    // Express 4 would send a plain Uint8Array as JSON.
    const body = model && ArrayBuffer.isView(given) ? bufferOf(given) : given;
    const isText = typeof body === 'string';
    if (gate.isAnswered || exchange.turn === 'last') return next.apply(res, args);
    if (!isText && !Buffer.isBuffer(body)) {
      // Express would pass rows on to `res.json` too, but only after an earlier wrapper, such as a cache, had seen them.
      const isRows = model && body && typeof body === 'object' && exchange.takesValue(res.statusCode);
      return isRows ? res.json(body) : next.apply(res, args);
    }
    gate.answer(
      () => exchange.renderBody(body, gate),
      (answer) => {
        if (answer?.stream) return send(answer);
        if (answer) gate.open(answer);
        const sent = answer ? bufferOf(answer.body) : body;
        next.call(res, isText && !res.hasHeader('content-encoding') ? String(sent) : sent);
      },
    );
    return res;
  }

  gate.wrap(res, 'json', takeValue);
  gate.wrap(res, 'jsonp', takeValue);
  const ownSend = gate.wrap(res, 'send', takeText);
  return send;
}

const bufferOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => Buffer.from(buffer, byteOffset, byteLength);

/** Express 4, known by its `sendfile`, still takes a status before or after the body. */
function valueIn(res: Response, args: unknown[]): unknown {
  if (args.length !== 2 || !('sendfile' in res)) return args[0];
  const [status, value] = typeof args[1] === 'number' && typeof args[0] !== 'number' ? [args[1], args[0]] : args;
  res.statusCode = status as number;
  return value;
}
