import { collect } from './collect.js';
import { codingOf, type Head } from './head.js';
import { opensLikeJson } from './opens-like-json.js';

type Transform = { end(bytes: Uint8Array): unknown } & AsyncIterable<Uint8Array>;

interface Coding {
  /** Its name in the web's `CompressionStream`. */
  readonly format: string;
  /** zlib's factories, with their options. A flush at the end lets the start of a body be decoded without the rest. */
  readonly decode: readonly [string, object];
  readonly encode: readonly [string, object?];
}

// zlib's constants, which core cannot import.
const Z_SYNC_FLUSH = 2;
const BROTLI_OPERATION_FLUSH = 1;
const BROTLI_PARAM_QUALITY = 1;
const ZSTD_E_FLUSH = 1;
/** What compression middleware uses. The default is a hundred times slower. */
const BROTLI_QUALITY = 4;
const GZIP_MAGIC = 0x1f;

const CODINGS = new Map<string, Coding>([
  ['gzip', { format: 'gzip', decode: ['createGunzip', { finishFlush: Z_SYNC_FLUSH }], encode: ['createGzip'] }],
  [
    'deflate',
    { format: 'deflate', decode: ['createInflate', { finishFlush: Z_SYNC_FLUSH }], encode: ['createDeflate'] },
  ],
  [
    'br',
    {
      format: 'brotli',
      decode: ['createBrotliDecompress', { finishFlush: BROTLI_OPERATION_FLUSH }],
      encode: ['createBrotliCompress', { params: { [BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } }],
    },
  ],
  [
    'zstd',
    { format: 'zstd', decode: ['createZstdDecompress', { finishFlush: ZSTD_E_FLUSH }], encode: ['createZstdCompress'] },
  ],
]);

type Zlib = Partial<Record<string, (options?: object) => Transform>>;

/** Where the runtime has it. It knows more codings than the web's streams do. */
const runtimeZlib = () =>
  (globalThis as { process?: { getBuiltinModule?(name: string): Zlib } }).process?.getBuiltinModule?.('zlib');

/** Rejects if the runtime lacks the coding, or the bytes are not in it. Stops once there are more than `most` bytes. */
export async function transcode(
  direction: 'decode' | 'encode',
  bytes: Uint8Array,
  name: string,
  most = Number.POSITIVE_INFINITY,
): Promise<Uint8Array<ArrayBuffer>> {
  const coding = CODINGS.get(name.replace(/^x-/, ''));
  if (!coding) throw new TypeError(`There is no content coding "${name}".`);
  const [factory, options] = coding[direction];
  const transform = runtimeZlib()?.[factory]?.(options);
  transform?.end(bytes);
  if (transform) return (await collect(transform, most)).bytes;

  const WebTransform = direction === 'decode' ? DecompressionStream : CompressionStream;
  const source = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const output = source.pipeThrough(new WebTransform(coding.format as CompressionFormat));
  return (await collect(output as unknown as AsyncIterable<Uint8Array>, most)).bytes;
}

/** Whether the start of a body leaves it open that it is JSON. Returns no promise unless it is compressed. */
export function mayBeJson(start: Uint8Array, head: Head): boolean | Promise<boolean> {
  const coding = codingOf(head);
  // `fetch` decodes a body and leaves the header.
  if (!coding || (coding === 'gzip' && start[0] !== GZIP_MAGIC)) return opensLikeJson(start);
  return transcode('decode', start, coding, 0).then(opensLikeJson, () => true);
}
