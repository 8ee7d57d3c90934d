import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type Answer,
  type AnyModel,
  createErrorHandler,
  createMount,
  type Exchange,
  type Framework,
  type MountOptions,
  signalOf,
} from '@popcorn/core/adapter';

type Args = [req: IncomingMessage, res: ServerResponse];

const framework: Framework<Args> = {
  url: (req) => req.url ?? '',
  header: (req) => req.headers['popcorn-include'],
  signal: (_req, res) => signalOf(res),
};

const answerTo = createErrorHandler(framework, {}, (error) => console.error(error));

/** A request listener for `node:http`, from a function that returns rows. */
export function route(
  model: AnyModel,
  options: MountOptions<Args>,
  rows: (selection: Exchange['selection'], req: IncomingMessage) => unknown,
) {
  const mount = createMount(framework, [model, options]);

  return async (req: IncomingMessage, res: ServerResponse) => {
    const exchange = mount.open(req, res);
    let answer: Answer;
    try {
      answer = exchange.refusal ?? (await exchange.render(await rows(exchange.selection, req)));
    } catch (error) {
      answer = answerTo(error, exchange, req, res);
    }
    for (const name of answer.stale) if (res.hasHeader(name)) res.removeHeader(name);
    res.writeHead(answer.status ?? 200, {
      ...exchange.headers(res.getHeader('vary'), res.getHeader('link')),
      'Content-Type': answer.contentType ?? 'application/json; charset=utf-8',
      'Content-Length': answer.body.length,
    });
    res.end(answer.body);
  };
}
