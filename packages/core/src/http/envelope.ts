import { aFunction, checkOptions } from '../check-options.js';
import type { DialectRules } from '../dialect/dialect.js';
import type { Untyped } from '../model/types.js';

/** A failure as the client may see it. */
export interface ErrorInfo {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  /** The stack of a 5xx's cause, if the server opted in. */
  readonly detail?: string;
  /** Where the fault of an `invalid_include` lies. */
  readonly position?: number;
  /** The query parameter or header at fault, for a wrong argument and in JSON:API. */
  readonly source?: { readonly parameter?: string; readonly header?: string };
}

/** The application's own body shapes. What is left out stays as the dialect has it. */
export interface Envelope {
  /** Gets the payload after projection. What it returns is sent as it is. */
  readonly success?: (data: Untyped, context: Untyped) => unknown;
  readonly error?: (error: ErrorInfo) => unknown;
}

export function checkEnvelope(envelope: Envelope | false | undefined): void {
  if (envelope) checkOptions('envelope', envelope, { success: aFunction, error: aFunction });
}

/** A success envelope for the plain writer, and where it is fixed, the same as text for the byte writers. */
export interface SuccessEnvelope {
  readonly wrap: (data: unknown, context: unknown) => unknown;
  readonly ends?: readonly [open: string, close: string];
}

export function successEnvelope(dialect: DialectRules, envelope: Envelope | false | undefined): SuccessEnvelope {
  if (envelope !== false && envelope?.success) return { wrap: envelope.success };
  const wrap = (envelope !== false && dialect.envelope) || ((data: unknown) => data);
  const [open = '', close = ''] = JSON.stringify(wrap(null)).split('null');
  return { wrap, ends: [open, close] };
}
