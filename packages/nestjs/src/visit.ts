import type { ExecutionContext, InjectionToken } from '@nestjs/common';
import type { Exchange, Mount } from '@popcorn/core/adapter';
import { inherits, isStock, roleOf, type Serializer } from './chain/neighbours.js';
import { Conversion } from './classes/conversion.js';
import type { Answering } from './classes/loading.js';
import type { Class } from './classes/marks.js';
import { Origins } from './classes/origins.js';
import { Rulebook, type Rules } from './classes/rules.js';
import type { SerializeOptions } from './nest-metadata.js';
import type { PageHeaders } from './page.js';
import { type Args, isSent, type Request, type Response, setHeader, VISIT } from './platform.js';
import { resolve } from './resolve.js';
import type { Route, RowKind } from './route.js';

const NONE: ReadonlySet<Rules> = new Set();

/** One request to a route. */
export class Visit implements Answering {
  readonly route: Route;
  readonly context: ExecutionContext;
  readonly request: Request;
  readonly response: Response;
  /** The route's serializers that the request has passed so far, innermost first. */
  readonly serializers: Serializer[] = [];
  readonly origins = new Origins();
  readonly providers = new Map<InjectionToken, unknown>();
  /** The innermost stop so far that may write the body. There is none outside Popcorn's own interceptor. */
  writer: unknown;
  /** The rows were serialized at a stop inside the writer's. */
  isSerialized = false;
  isWritten = false;
  /** The handler gave `queryMany` or `queryOne`. */
  hasQuery = false;
  /** Those of the page that has been written. */
  page: PageHeaders | undefined;
  /** Only what the client has selected is transformed. */
  isSelective = true;
  /** Takes the serialized rows back from the interceptors that they were lent to. */
  takeBack: (() => unknown) | undefined;
  /** The exchange, once the selection has been read. */
  opened: Exchange | undefined;
  /** The last outcome of serializing, and the classes with marks that were met in it. */
  handedOn: unknown;
  marked = NONE;
  readonly #exchanges = new Map<Mount<Args>, Exchange>();

  #options: readonly [Serializer | undefined, SerializeOptions, Rulebook] | undefined;

  constructor(route: Route, context: ExecutionContext) {
    this.route = route;
    this.context = context;
    [this.request, this.response] = context.getArgs<Args>();
  }

  /** Reads the request's selection, once. */
  get exchange(): Exchange {
    if (!this.opened) {
      this.opened = this.exchangeFor('raw');
      this.addHeaders();
    }
    return this.opened;
  }

  /** The same selection, for rows that have been prepared in another way or for another audience. */
  exchangeFor(rows: RowKind): Exchange {
    const kind = rows === 'converted' && this.exchange.selection.format ? 'exported' : rows;
    const mount = this.route.mountFor(kind, this.book);
    const exchange = this.#exchanges.get(mount) ?? mount.open(this.request, this.response);
    this.#exchanges.set(mount, exchange);
    return exchange;
  }

  addHeaders(): void {
    // NestJS 10 opens an event stream before its interceptors run.
    if (isSent(this.response)) return;
    const headers = this.exchange.headers(this.response.getHeader('vary'));
    for (const name in headers) setHeader(this.response, name, headers[name] as string);
  }

  /** What the innermost class serializer would pass to class-transformer, with this caller's groups. */
  get options(): SerializeOptions {
    return this.#audience()[1];
  }

  get book(): Rulebook {
    return this.#audience()[2];
  }

  #audience() {
    const serializer = this.serializers.find((each) => roleOf(each) === 'serializer');
    if (this.#options && this.#options[0] === serializer) return this.#options;
    const { route } = this;
    const asksItself = serializer && !inherits(serializer, 'getContextOptions');
    let options = serializer
      ? { ...serializer.defaultOptions, ...(asksItself ? serializer.getContextOptions(this.context) : route.serialize) }
      : route.serialize;
    if (route.options.groups) {
      const groups: unknown = route.options.groups(this.request, this.response) ?? [];
      if (!Array.isArray(groups)) throw new TypeError(`${route.name}: "groups" must return a list of names, at once.`);
      options = { ...options, groups: [...(options.groups ?? []), ...groups] };
    }
    this.#options = [serializer, options, options === route.serialize ? route.book : Rulebook.for(options)];
    return this.#options;
  }

  /** Whether what the handler gave may come out differently for another caller. */
  get isPersonal(): boolean {
    const { context, around } = this.route.options;
    // The model's `where`, and the choice of a connection, read the context.
    if (this.hasQuery && (context || around)) return true;
    return [...this.marked].some(({ personal }) => personal);
  }

  /** What a cache must add to its key, or `undefined` if no key could keep one caller's body from another. */
  cacheSuffix(): string | undefined {
    const { exchange, route, book } = this;
    // A subclass that the cache used to be inside of may treat each caller differently.
    const isOpaque = this.serializers.some((each) => roleOf(each) === 'serializer' && !isStock(each));
    if (exchange.refusal || exchange.selection.format || isOpaque || route.isPersonal(book)) return undefined;
    const { key } = exchange.selection;
    return (
      (key === exchange.endpoint.select().key ? '' : `#${key}`) + (book.key === route.book.key ? '' : `#${book.key}`)
    );
  }

  /** A provider of any scope, as this request sees it. */
  async resolve(token: InjectionToken): Promise<unknown> {
    if (!this.providers.has(token)) this.providers.set(token, await resolve(this.route.moduleRef, this.request, token));
    return this.providers.get(token);
  }

  /** Resolves what the `@AllowIf()` of these classes use, since those cannot wait. */
  async provide(classes: Iterable<Rules>): Promise<void> {
    for (const { properties } of classes) {
      for (const { hidden, marks } of properties.values()) {
        for (const token of (!hidden && marks?.allow && marks.providers) || []) await this.resolve(token());
      }
    }
  }

  async convertLoaded(values: unknown[], declared: Class | undefined): Promise<unknown[]> {
    const output = this.route.shape.isModel ? 'model' : 'rows';
    const conversion = new Conversion({ book: this.book, options: this.options, output });
    const converted = await conversion.run(values, { declared, isInside: true });
    await this.provide(conversion.marked);
    return converted as unknown[];
  }
}

export function visitOf(context: Pick<ExecutionContext, 'getType' | 'getArgByIndex'>): Visit | undefined {
  return context.getType() === 'http' ? context.getArgByIndex<{ [VISIT]?: Visit }>(0)?.[VISIT] : undefined;
}

export function beginVisit(route: Route, context: ExecutionContext): Visit {
  const known = visitOf(context);
  if (known?.route === route) return known;
  const visit = new Visit(route, context);
  context.getArgByIndex<{ [VISIT]?: Visit }>(0)[VISIT] = visit;
  return visit;
}
