const STATUS = {
  invalid_include: 400,
  invalid_name: 400,
  unknown_field: 400,
  invalid_argument: 400,
  limit_exceeded: 400,
  not_found: 404,
  not_acceptable: 406,
  unsupported_media_type: 415,
  invalid_data: 500,
} as const;

/** The `code` of a `PopcornError`, which clients see too. */
export type PopcornErrorCode = keyof typeof STATUS;

const TAG = Symbol.for('popcorn.error');

/**
 * A request that Popcorn refuses (a 4xx status), or data that does not fit its model (status 500).
 *
 * @example
 * try { orders.select({ query }); } catch (error) {
 *   if (error instanceof PopcornError) console.log(error.code, error.status);
 * }
 */
export class PopcornError extends Error {
  override readonly name = 'PopcornError';
  readonly code: PopcornErrorCode;
  readonly status: number;
  /** For `invalid_include`: the offset of the fault in the decoded text, counted from 0. */
  readonly position: number | undefined;
  /** The query parameter or header at fault, for a wrong argument and in JSON:API. */
  declare readonly source?: { readonly parameter?: string; readonly header?: string };

  constructor(code: PopcornErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.status = STATUS[code];
    this.position = position;
    Object.defineProperty(this, TAG, { value: true });
  }

  // By tag, so that `instanceof` holds between the ESM and CJS copies of this package.
  static override [Symbol.hasInstance](value: unknown): value is PopcornError {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that was asked about
    if (this !== PopcornError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && TAG in value;
  }
}

/** Quotes a client's text for a message, shortened so that an error never reflects a whole request. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
