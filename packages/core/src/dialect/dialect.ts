import type { ErrorInfo } from '../http/envelope.js';
import type { Limits } from '../limits.js';
import type { Run } from '../load/run.js';
import type { Identity } from '../select/layout.js';
import type { Plan } from '../select/selection.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import type { FieldsParameter } from '../syntax/parse-fields.js';
import type { Frame } from '../write/frame.js';
import type { Payload } from '../write/wrapper.js';

/** All that differs between dialects. No other code asks which one it has. */
export interface DialectRules {
  readonly grammar: Grammar;
  /** Whether the default set of a model without marks has its relations. */
  readonly relationsByDefault: boolean;
  /** Present where an object with an id is written once, and referred to everywhere else. */
  readonly identity: Identity | undefined;
  /** Outlines all that goes inside the envelope. */
  frame(plan: Plan, payload: Payload, run: Run): Frame;
  /** The envelope of a success, unless the route has its own or none. */
  readonly envelope: ((data: unknown) => unknown) | undefined;
  /** A failure's body. `bare` is set by `envelope: false`. */
  error(info: ErrorInfo, bare: boolean): ErrorBody;
}

/** How a request spells its selection. */
export interface Grammar {
  /** What the names of the selection's parameters start with. */
  readonly parameter: string;
  /** Matches their decoded names, and captures the path of one that has one. */
  readonly names: RegExp;
  /** Whether the `Popcorn-Include` header is read. */
  readonly header: boolean;
  parse(parameters: readonly FieldsParameter[], limits: Limits): IncludeTree;
  /** A selection as canonical request text. */
  print(plan: Plan): string;
  /** What a client meant by a malformed name, if that shows. */
  hint(name: string): string | undefined;
}

export interface ErrorBody {
  readonly contentType: string;
  /** JSON-ready. */
  readonly body: unknown;
}
