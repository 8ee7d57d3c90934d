import { once } from 'node:events';
import { type IncomingHttpHeaders, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';

export interface Ask {
  readonly method?: string;
  readonly headers?: OutgoingHttpHeaders;
  readonly signal?: AbortSignal;
}

export interface Received {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: Buffer;
  /** With its `Content-Encoding` undone. */
  readonly text: string;
  /** The status line, the headers and the body: where a leak test searches. */
  readonly raw: string;
  // biome-ignore lint/suspicious/noExplicitAny: tests reach into bodies of every shape
  readonly json: any;
}

/** Resolves when the head has arrived. Unlike `fetch`, this sends the path and the headers just as they are given. */
export async function open(port: number, path: string, ask: Ask = {}): Promise<IncomingMessage> {
  const [response] = await once(request({ host: '127.0.0.1', port, path, agent: false, ...ask }).end(), 'response');
  return response;
}

const DECODERS: Record<string, (bytes: Buffer) => Buffer> = {
  gzip: gunzipSync,
  deflate: inflateSync,
  br: brotliDecompressSync,
};
const decode = (bytes: Buffer, coding = '') => (bytes.length > 0 && DECODERS[coding]?.(bytes)) || bytes;

export async function send(port: number, path: string, ask?: Ask): Promise<Received> {
  const response = await open(port, path, ask);
  const bytes = await buffer(response);
  const text = decode(bytes, response.headers['content-encoding']).toString();
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    bytes,
    text,
    raw: [response.statusMessage, ...response.rawHeaders, text].join('\n'),
    get json() {
      return JSON.parse(text);
    },
  };
}
