import type { Endpoint } from '../http/endpoint.js';
import type { Selector } from '../http/selector.js';
import type { Row } from '../load/rows.js';
import type { Model } from '../model/types.js';
import type { Place, Route } from '../select/place.js';
import type { Selection } from '../select/selection.js';

/**
 * A format that a list can be exported in, as `csv()` and `ndjson()` give it.
 *
 * @example
 * const formats: ListFormat[] = [csv(), ndjson()];
 */
export interface ListFormat {
  readonly tag: 'popcorn.format';
  /** The value of the `format` parameter that asks for it. */
  readonly name: string;
  /** The entry in `Accept` that asks for it. */
  readonly mediaType: string;
}

/**
 * An export whose first rows have been read.
 *
 * @example
 * const { headers, body }: Export = await renderExport(posts, selection, queryMany(Post));
 */
export interface Export {
  /** `Content-Type`, and those that go with it. */
  readonly headers: Readonly<Record<string, string>>;
  /** Reads further rows as it is read itself. If it fails, break the connection off rather than end the response. */
  readonly body: ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** Turns the rows of one selection into text. */
export interface Encoder {
  /** What stands before the first row. */
  readonly opening: string;
  /** A JSON-ready row, with the end of its line. */
  line(row: Row): string;
}

/** All that differs between formats. */
export interface Encoding extends Omit<ListFormat, 'tag'> {
  headers(model: Model): Record<string, string>;
  /** Throws a `PopcornError` for a selection that the format cannot hold. */
  encoderFor(root: Place): Encoder;
}

/** A format carries the code that serves it, so that an application without one bundles none. */
export interface FormatRules extends ListFormat, Encoding {
  /** The selector of a route with formats, this one among them. Throws if the route cannot be exported. */
  selector(route: Route, selectorFor: (route: Route) => Selector): Selector;
  render(
    endpoint: Endpoint,
    selection: Selection,
    rows: unknown,
    context: unknown,
    options: ExportOptions,
  ): Promise<Export>;
}

export interface ExportOptions {
  readonly signal?: AbortSignal | undefined;
  /** For a HEAD: the first batch is read, for the sake of its errors, and the body is empty. */
  readonly isHead?: boolean;
  /** Hears of a failure after the first batch, before the body does. A client that leaves is none. */
  readonly onFailure?: (error: unknown) => void;
}
