import { aFunction, checkOptions } from '../check-options.js';
import { isPlain, isThenable } from '../load/kinds.js';
import { invalidData } from '../load/rows.js';
import type { RegisteredContext, Untyped } from '../model/types.js';

/**
 * A failure as the client may see it.
 *
 * @example
 * const error = ({ code, message }: ErrorInfo) => ({ ok: false, code, message });
 */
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

/**
 * The application's own body shapes. What is left out stays as the dialect has it.
 *
 * @example
 * endpoint(Order, { envelope: { success: (result) => ({ ok: true, result }) } });
 */
export interface Envelope {
  /** Gets the payload after projection. What it returns, or the promise of it, is sent as it is. */
  readonly success?: (data: Untyped, context: RegisteredContext) => unknown;
  /** Must be synchronous. */
  readonly error?: (error: ErrorInfo) => unknown;
}

export function checkEnvelope(envelope: Envelope | false | undefined): void {
  if (envelope) checkOptions('envelope', envelope, { success: aFunction, error: aFunction });
}

/** Envelopes are shallow, and one that has copied the payload should not be searched to the bottom. */
const LEVELS_SEARCHED = 4;

/** Refuses a promise beside the payload, which `JSON.stringify` would write as `{}`. */
export function refusePromises(envelope: unknown, data: unknown, levels = LEVELS_SEARCHED): void {
  if (envelope === data || typeof envelope !== 'object' || envelope === null) return;
  if (isThenable(envelope) && !('toJSON' in envelope)) throw invalidData('The envelope', envelope, 'its value');
  if (levels === 0 || !(Array.isArray(envelope) || isPlain(envelope))) return;
  for (const held of Object.values(envelope)) refusePromises(held, data, levels - 1);
}
