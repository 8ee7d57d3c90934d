import { bytesOf } from './collect.js';
import { type NodeResponse, saveHead } from './node-response.js';

/** Node's, since only Node has these responses. Middleware further out expects its chunks in one. */
declare const Buffer: {
  from(text: string, encoding?: string): Uint8Array;
  concat(parts: readonly Uint8Array[]): Uint8Array & { toString(): string };
};

/** A response that the application takes for sent, while its head and its chunks are kept back. */
export class HeldBody {
  length = 0;
  isEnded = false;
  readonly #parts: Uint8Array[] = [];
  readonly #response: NodeResponse;
  readonly #restoreHead: () => void;
  #isText = true;

  constructor(response: NodeResponse) {
    this.#response = response;
    this.#restoreHead = saveHead(response);
    // Frameworks and middleware ask these before they answer a second time.
    Object.defineProperties(response, {
      headersSent: { value: true, configurable: true },
      writableEnded: { get: () => this.isEnded, configurable: true },
    });
  }

  /** Takes the arguments of `write` or `end`. Throws for a chunk that is neither text nor bytes. */
  add([chunk, given]: unknown[]): void {
    if (!chunk || typeof chunk === 'function') return;
    const encoding = typeof given === 'string' ? given : 'utf8';
    // A writer may fill its buffer again once it is told that the chunk is dealt with.
    const part = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.concat([bytesOf(chunk)]);
    this.#isText &&= typeof chunk === 'string' && /^utf-?8$/i.test(encoding);
    this.#parts.push(part);
    this.length += part.length;
  }

  get bytes(): Uint8Array {
    return Buffer.concat(this.#parts);
  }

  /** Bytes as the type that the application wrote, a string or a Buffer. */
  asWritten(bytes: Uint8Array): string | Uint8Array {
    return this.#isText ? chunkOf(bytes).toString() : chunkOf(bytes);
  }

  /** Undoes whatever was done to the head meanwhile, which Node would have refused. */
  restoreHead(): void {
    this.#restoreHead();
  }

  letGo(): void {
    Reflect.deleteProperty(this.#response, 'writableEnded');
    Reflect.deleteProperty(this.#response, 'headersSent');
  }
}

export const chunkOf = (bytes: Uint8Array) => Buffer.concat([bytes]);
