import type { ParameterNames, RouteDescription } from '../describe/types.js';
import type { ErrorInfo } from '../http/envelope.js';
import type { Run } from '../load/run.js';
import type { Identity } from '../select/layout.js';
import type { Route } from '../select/place.js';
import type { Plan } from '../select/selection.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import type { Parameter } from '../syntax/spelling.js';
import type { Frame } from '../write/frame.js';
import type { Payload } from '../write/wrapper.js';

/** All that differs between dialects. No other code asks which one it has. */
export interface DialectRules {
  /** For a route's description. */
  readonly name: RouteDescription['dialect'];
  readonly grammar: Grammar;
  /** The same grammar under another parameter name. */
  grammarFor(parameter: string): Grammar;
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
  /** The media type of a success, where the dialect has its own. */
  readonly contentType?: string;
  /** Present where the dialect spells the paging of the root in its own way. */
  readonly paging?: {
    readonly names: Readonly<Record<'limit' | 'offset' | 'after', string>>;
    /** What stands beside the rows. The link is `null` on the last page, and absent if none can be made. */
    members(link: string | null | undefined, total: number | undefined): object;
  };
  /** The request header that a response depends on. */
  readonly vary?: string;
  /** Throws if the request's headers rule out an answer. */
  negotiate?(headers: HeaderReader): void;
  /** Throws at start-up if the route cannot be served. */
  check?(route: Route): void;
}

/** Reads a request header, by its name in lower case. */
export type HeaderReader = (name: string) => string | readonly string[] | null | undefined;

/** How a request spells its selection. */
export interface Grammar {
  readonly parameters: ParameterNames;
  /** Matches the decoded names of the selection's query parameters, in every spelling. */
  readonly names: RegExp;
  /** `header` has the decoded lines of `Popcorn-Include`, if the grammar reads it. */
  parse(parameters: readonly Parameter[], route: Route, header: readonly string[]): IncludeTree;
  /** The names that were skipped as unknown, sorted, for a grammar that checks names itself. */
  ignored?(tree: IncludeTree): readonly string[] | undefined;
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
