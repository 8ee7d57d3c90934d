import { PopcornError } from '../index.js';
import { type Answer, isThenable, JSON_TYPE, type Verdict } from './answer.js';
import { bytesOf } from './collect.js';
import { mayBeJson, transcode } from './content-coding.js';
import { decodeText } from './decode-text.js';
import type { Exchange } from './exchange.js';
import { codingOf, type Head, isDownload, mayBeByteRange } from './head.js';
import { parseRows, parseStyled, type Restyle } from './json-text.js';
import { asUtf8, charsetOf, isJsonType, mediaTypeOf } from './media-type.js';
import { opensLikeJson } from './opens-like-json.js';
import { noteReplay } from './replayed-page.js';
import { restoreKinds } from './restore-kinds.js';

const isLabelled = (head: Head) => head.isSerialised || isJsonType(head.header('content-type'));

/**
 * Projects a whole body. The answer is compressed as the body was. Throws for one that a model has to filter and cannot
 * read. A body that is the same JSON as `finished` is left as it is.
 */
export function renderText(exchange: Exchange, body: string | Uint8Array, head: Head, finished?: Uint8Array): Verdict {
  const coding = codingOf(head);
  if (!coding || body.length === 0) return renderDecoded(exchange, body, head, finished);
  return renderEncoded(exchange, bytesOf(body), head, coding, finished);
}

async function renderEncoded(exchange: Exchange, body: Uint8Array, head: Head, coding: string, finished?: Uint8Array) {
  if (!isLabelled(head) && !(await mayBeJson(body, head))) return undefined;
  checkSize(exchange, body, head);
  const decoded = await transcode('decode', body, coding, mostBytes(exchange, head)).catch(() => {});
  if (!decoded?.length) {
    // `fetch` decodes a body and leaves the header.
    if (opensLikeJson(body)) return renderDecoded(exchange, body, head, finished);
    const problem = `cannot be decoded from its Content-Encoding, ${JSON.stringify(coding)}`;
    return cannotRead(exchange, problem, 'Mount compression before popcorn().');
  }
  // Decoding stops at the limit.
  checkSize(exchange, decoded, head);
  const answer = await renderDecoded(exchange, decoded, head, finished);
  if (!answer || answer.status || answer.stream) return answer;
  const stale = answer.stale.filter((name) => name !== 'content-encoding');
  return { ...answer, body: await transcode('encode', answer.body, coding), stale };
}

export function renderDecoded(
  exchange: Exchange,
  body: string | Uint8Array,
  head: Head,
  finished?: Uint8Array,
): Answer | Promise<Answer> | undefined {
  const type = mediaTypeOf(head.header('content-type'));
  const labelled = isLabelled(head);
  if (body.length === 0 || !(labelled || opensLikeJson(body))) return undefined;
  checkSize(exchange, body, head);
  if (mayBeByteRange(head) && !head.isSerialised) {
    // A range of a document could be any object in it, so the route's model does not describe it.
    return cannotRead(exchange, 'is a range of a JSON text', 'Send it whole, or from a route without a model.');
  }

  const { charset, text } = typeof body === 'string' ? { text: body } : decodeText(body, charsetOf(type));
  if (text === undefined) {
    if (!labelled && isDownload(head)) return undefined;
    return cannotRead(exchange, `cannot be decoded as ${charset}`, 'Send UTF-8, or name the charset in Content-Type.');
  }
  const json = text.replace(/^\uFEFF/, '');
  if (finished && isSameJson(json, finished)) return undefined;
  if (!labelled && !opensLikeJson(json)) return undefined;
  const parsed = parse(exchange, json);
  if (parsed)
    return restyled(exchange.render(parsed.value, labelled && type ? asUtf8(type) : JSON_TYPE), parsed.restyle);

  // Without a quotation mark there is no property to give away.
  if (!labelled && (type || isDownload(head) || !json.includes('"'))) return undefined;
  const problem = `${labelled ? 'is labelled' : 'opens'} as JSON, but it is not one whole JSON text`;
  return cannotRead(exchange, problem, 'Send one, or declare the type that it has, such as application/x-ndjson.');
}

function parse({ endpoint }: Exchange, json: string): { value: unknown; restyle?: Restyle } | undefined {
  const { envelope, modelOf } = endpoint.options;
  const isRead = modelOf || (envelope !== false && envelope?.success);
  if (!endpoint.model) return parseStyled(json, Boolean(isRead));
  const parsed = parseRows(json);
  if (!parsed) return undefined;
  const value = restoreKinds(endpoint, parsed.value);
  noteReplay(endpoint, json, value);
  return { ...parsed, value };
}

function restyled(made: Answer | Promise<Answer>, restyle: Restyle | undefined): Answer | Promise<Answer> {
  if (!restyle) return made;
  const styled = (answer: Answer) =>
    answer.status || answer.stream ? answer : { ...answer, body: restyle(answer.body) };
  return isThenable(made) ? made.then(styled) : styled(made);
}

/** How much of a body may be read. A value that the application has serialised is in memory already. */
export const mostBytes = ({ endpoint }: Exchange, head: Head) =>
  head.isSerialised ? Number.POSITIVE_INFINITY : endpoint.options.limits.bytes;

export function checkSize(exchange: Exchange, body: string | Uint8Array, head: Head): void {
  const most = mostBytes(exchange, head);
  if (body.length > most) throw new PopcornError('limit_exceeded', `The "bytes" limit of ${most} is exceeded.`);
}

/** Without a model the body holds nothing that the client may not have, and goes out whole. */
function cannotRead({ endpoint: { model } }: Exchange, problem: string, cure: string): undefined {
  if (!model) return undefined;
  throw new PopcornError('invalid_data', `The response ${problem}, so ${model.name} cannot filter it. ${cure}`);
}

/** White space aside, which a pretty-printer adds. */
function isSameJson(text: string, bytes: Uint8Array): boolean {
  const own = new TextDecoder().decode(bytes);
  return text === own || text.replace(/\s/g, '') === own.replace(/\s/g, '');
}
