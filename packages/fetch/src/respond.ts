import type { Answer, Exchange } from '@popcorn/core/adapter';
import { isReply } from './reply.js';

/** The head of what a handler gave, with the body to send unless there is an answer to replace it. */
interface Outcome {
  readonly head: Response;
  readonly answer?: Answer;
}

export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object(value)[Symbol.toStringTag] === 'Response';

const WITHOUT_BODY = [204, 205, 304];

/** With `needsBytes`, a value has an answer even where Popcorn leaves its JSON as it is. */
export async function outcomeOf(exchange: Exchange, result: unknown, needsBytes: boolean): Promise<Outcome> {
  if (isResponse(result)) return { head: result, answer: await exchange.renderBody(result, headOf(result)) };
  const { rows, init } = isReply(result) ? result : { rows: result, init: {} as ResponseInit };
  const { status = rows === undefined ? 204 : 200, statusText } = init;
  const headers = new Headers(init.headers);
  const withBody = (body: string | null) => new Response(body, { status, statusText, headers });
  if (rows === undefined || WITHOUT_BODY.includes(status)) return { head: withBody(null) };

  const isLast = exchange.turn === 'last';
  if (!headers.has('content-type')) headers.set('Content-Type', `application/json${isLast ? '' : '; charset=utf-8'}`);
  if (!isLast && exchange.takesValue(status)) return { head: withBody(null), answer: await exchange.render(rows) };

  const text = exchange.takesValue(status) ? exchange.serialise(rows, toJson) : toJson(rows);
  const head = withBody(text);
  const answer = await exchange.renderBody(text, { ...headOf(head), isSerialised: true });
  const isHashed = needsBytes && !answer && head.ok && !headers.has('etag');
  return { head, answer: isHashed ? { body: new TextEncoder().encode(text), stale: [] } : answer };
}

const headOf = ({ status, headers }: Response) => ({ status, header: (name: string) => headers.get(name) });

function toJson(value: unknown): string {
  const text: string | undefined = JSON.stringify(value);
  if (text === undefined) throw new TypeError('The handler returned a value that JSON cannot hold.');
  return text;
}
