import { Logger, type Type } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import { endpoint, type Model } from '@popcorn/core';
import { createMount, type Mount } from '@popcorn/core/adapter';
import { describeRoute } from '@popcorn/core/describe';
import { type Plan, planOf } from './chain/plan.js';
import { baseClassOf, ClassModels, classesOf, reachable } from './classes/class-models.js';
import type { Report } from './classes/differences.js';
import type { Class } from './classes/marks.js';
import { Rulebook, type Rules } from './classes/rules.js';
import {
  NOT_A_BODY,
  queryTypesOf,
  responseParameterOf,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
} from './nest-metadata.js';
import { DECLARATION, type Declaration, type PopcornModuleOptions, type PopcornOptions } from './options.js';
import { type Args, framework, VISIT } from './platform.js';

/** Where an interceptor is bound. Of a route's several, only the innermost acts. */
export type Level = 'application' | 'controller' | 'method';

/** One method of one controller. */
export interface Handler {
  readonly controller: Type;
  readonly method: string;
  readonly callback: Type;
}

/**
 * What core is given: the handler's own rows, those of a `Conversion`, or such rows without any marks. A class stands
 * for converted rows that are all of it, on a route that declares none. `exported` is `converted` for an export.
 */
export type RowKind = 'raw' | 'converted' | 'exported' | 'plain' | Class;

/** What the declared model or class says of the rows. */
interface Shape {
  readonly type: Class | undefined;
  readonly path: readonly string[] | undefined;
  /** It is a model of the application's, which reads the instances themselves. */
  readonly isModel: boolean;
  /** It is an allow-list that owes nothing to a class, so there is nothing to convert. */
  readonly isClosed: boolean;
  /** The properties that such a model writes as they are. */
  readonly written: ReadonlySet<string>;
}

/** What a route is for one audience. */
interface Served {
  readonly mounts: Map<RowKind, Mount<Args>>;
  readonly models: ReadonlySet<Model>;
  readonly classes: readonly Rules[];
}

/** A handler that Popcorn serves, worked out once. */
export class Route implements Handler {
  readonly controller: Type;
  readonly method: string;
  readonly callback: Type;
  readonly name: string;
  readonly options: PopcornOptions;
  readonly serialize: SerializeOptions;
  readonly book: Rulebook;
  /** From `@UsePopcorn()`. */
  readonly declared: Model | Class | undefined;
  /** That, or else the `type` of `@SerializeOptions()`. */
  readonly model: Model | Class | undefined;
  readonly shape: Shape;
  readonly queryTypes: readonly object[];
  readonly takesResponse: 'bare' | 'passthrough' | undefined;
  /** What becomes of the handler's result: it is the body, Nest makes something else of it, or Nest ignores it. */
  readonly result: 'body' | 'other' | 'ignored';
  /** Known once Nest binds the routes. */
  plan: Plan = planOf(['other', 'popcorn'], false);
  readonly report: Report;
  /** It was made for one request, from module options that may be different for the next. */
  isPerRequest = false;
  /** The dialect writes the rows under their class's name and id. */
  private readonly isResource: boolean;
  private readonly served = new WeakMap<Rulebook, Served>();

  constructor(
    { controller, method, callback }: Handler,
    readonly level: Level,
    { model, options }: Declaration,
    readonly moduleRef: ModuleRef,
  ) {
    this.controller = controller;
    this.method = method;
    this.callback = callback;
    this.name = `${controller.name}.${method}()`;
    this.report = reportOf(controller, this.name);
    this.serialize =
      Reflect.getMetadata(SERIALIZE_OPTIONS, callback) ?? Reflect.getMetadata(SERIALIZE_OPTIONS, controller) ?? {};
    this.book = Rulebook.for(this.serialize);
    this.declared = model;
    this.model = model ?? this.serialize.type;
    // A route without a model still hides what classes mark, though it cannot speak a dialect that needs one.
    this.options =
      this.model || level !== 'application' || !needsModel(options)
        ? options
        : { envelope: false, context: options.context, around: options.around };
    this.queryTypes = queryTypesOf(controller, method);
    this.takesResponse = responseParameterOf(controller, method);
    const isOther = NOT_A_BODY.some((key) => Reflect.getMetadata(key, callback));
    this.result = isOther ? 'other' : this.takesResponse === 'bare' ? 'ignored' : 'body';
    if (options.groups !== undefined && typeof options.groups !== 'function') {
      throw new TypeError('"groups" must be a function of the request. Put fixed groups in @SerializeOptions().');
    }
    this.mountFor('raw', this.book);
    const { dialect } = this.options;
    const typed = this.model && !model ? ClassModels.for(this.book).of(this.model) : undefined;
    this.isResource = describeRoute(endpoint(typed, typed && { dialect })).places[0]?.type !== undefined;
    this.shape = shapeOf(this.model, options.at);
    // What cannot be exported is refused now, and not at the first request.
    if (this.options.list?.formats?.length && !this.shape.isModel) this.mountFor('exported', this.book);
  }

  kindOfRows(areMarked: boolean): RowKind {
    if (this.shape.isModel) return 'raw';
    return areMarked || this.declared || this.isResource || this.options.list ? 'converted' : 'plain';
  }

  mountFor(kind: RowKind, book: Rulebook): Mount<Args> {
    const { mounts } = this.servedTo(book);
    const mount = mounts.get(kind) ?? this.mount(kind, book);
    mounts.set(kind, mount);
    return mount;
  }

  /** The classes that the declared one leads to. */
  classes(book: Rulebook): readonly Rules[] {
    return this.servedTo(book).classes;
  }

  /** Whether a body may depend on who asks. */
  isPersonal(book: Rulebook): boolean {
    const { context, around, envelope } = this.options;
    if (this.isPerRequest || this.classes(book).some(({ personal }) => personal)) return true;
    const fields = [...this.servedTo(book).models].flatMap((each) => Object.values(each.fields));
    const readsContext = ({ options: { include, allow, load, compute, loose } }: (typeof fields)[number]) =>
      include !== 'never' && (allow || load || (compute && !loose));
    return Boolean((context || around) && (Object(envelope).success || fields.some(readsContext)));
  }

  private servedTo(book: Rulebook): Served {
    let served = this.served.get(book);
    if (!served) {
      const models = reachable(this.model && ClassModels.for(book).of(this.model));
      served = { mounts: new Map(), models, classes: classesOf(this.model, book) };
      this.served.set(book, served);
    }
    return served;
  }

  /** The model of converted rows is open, so the columns of a closed class have to be listed for it. */
  private closedDefaults(book: Rulebook): string | undefined {
    const { dialect } = this.options;
    const { places, byDefault } = describeRoute(
      endpoint(this.model && ClassModels.for(book).of(this.model), { dialect }),
    );
    const canList = places[0]?.open === false && byDefault.every((name) => /^\w+$/.test(name));
    return canList ? `[${byDefault}]` : undefined;
  }

  private mount(kind: RowKind, book: Rulebook): Mount<Args> {
    const { openApi: _, groups: __, context, ...given } = this.options;
    const options = {
      ...given,
      context: typeof context === 'function' ? (...args: Args) => context(...args, resolverOf(args[0])) : context,
      // The raw mount has judged the names, and the others know fewer.
      ...(kind !== 'raw' && { unknownFields: 'ignore' }),
      ...(kind === 'exported' && { defaults: given.defaults ?? this.closedDefaults(book) }),
      // The others' models are open, which a format may refuse, and they write no export.
      ...(kind !== 'raw' && kind !== 'exported' && given.list && { list: { ...given.list, formats: undefined } }),
    };
    if (kind === 'plain') return createMount(framework, [options]);
    // With no model, nothing is ever side-loaded, so a reference would lead nowhere.
    const purpose = { converted: kind !== 'raw', inline: !this.model };
    const root = typeof kind === 'function' ? kind : this.model;
    const declared = root ? [ClassModels.for(book, purpose).of(root)] : [];
    // Options that close every class are for the declared ones. A value's own class only says what is hidden.
    return createMount(framework, [...declared, { ...options, modelOf: ClassModels.for(book.open, purpose).ofValue }]);
  }
}

export function createRoute(
  handler: Handler,
  moduleRef: ModuleRef,
  moduleOptions?: PopcornModuleOptions,
): Route | undefined {
  const { routes = 'all', ...defaults } = moduleOptions ?? { routes: 'decorated' };
  const own: Declaration | 'skip' | undefined = Reflect.getMetadata(DECLARATION, handler.callback);
  const declaration: typeof own = own ?? Reflect.getMetadata(DECLARATION, handler.controller);
  if (declaration === 'skip' || (!declaration && routes !== 'all')) return undefined;
  const given = declaration?.options;
  const options = { ...defaults, ...given, limits: { ...defaults.limits, ...given?.limits } };
  const level = own ? 'method' : declaration ? 'controller' : 'application';
  try {
    return new Route(handler, level, { model: declaration?.model, options }, moduleRef);
  } catch (cause) {
    throw new TypeError(`${handler.controller.name}.${handler.method}(): ${(cause as Error).message}`, { cause });
  }
}

/** Not on the route, which may be made anew for each request. */
const reported = new WeakMap<Type, Set<string>>();

function reportOf(controller: Type, name: string): Report {
  const topics = reported.get(controller) ?? new Set();
  reported.set(controller, topics);
  return (topic, check) => {
    if (topics.size === topics.add(`${name} ${topic}`).size) return;
    const problem = check();
    if (problem && topics.size < topics.add(`${name} ${problem}`).size)
      new Logger('Popcorn').warn(`${name} ${problem}`);
  };
}

function shapeOf(declared: Model | Class | undefined, at: string | undefined): Shape {
  const model = typeof declared === 'object' ? declared : undefined;
  const roots = model ? Object.values(model.members ?? [model]) : [];
  const fields = [...reachable(model)].flatMap((each) => Object.entries(each.fields));
  return {
    type: model ? baseClassOf(model) : (declared as Class | undefined),
    path: at?.split('.'),
    isModel: model !== undefined,
    isClosed: model !== undefined && !roots.some((each) => each.open || baseClassOf(each)),
    written: new Set(
      fields
        .filter(([, { options }]) => !options.compute && options.include !== 'never')
        .map(([name, { options }]) => options.from ?? name),
    ),
  };
}

function needsModel({ dialect }: PopcornOptions): boolean {
  try {
    return !createMount(framework, [{ dialect }]);
  } catch {
    return true;
  }
}

function resolverOf(request: object) {
  return (token: unknown) => Reflect.get(request, VISIT).resolve(token);
}
