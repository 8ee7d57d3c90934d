// From a handler's result to what class-transformer, or the application's own serializer, makes of it.
import type { NestInterceptor } from '@nestjs/common';
import type { Model } from '@popcorn/core';
import { lastValueFrom, of } from 'rxjs';
import { isStock, roleOf, type Serializer } from './chain/neighbours.js';
import { convertAroundModel } from './classes/around-model.js';
import { type Guarded, watched } from './classes/carried-marks.js';
import { conceal } from './classes/conceal.js';
import { Conversion, type Settings } from './classes/conversion.js';
import { holdsToJson, instanceOf } from './classes/instance-of.js';
import { lend } from './classes/lend.js';
import { INSIDE } from './classes/reading.js';
import type { Rule, Rulebook } from './classes/rules.js';
import { Stray } from './classes/stray.js';
import { then } from './classes/then.js';
import { Wanted } from './classes/wanted.js';
import type { SerializeOptions } from './nest-metadata.js';
import type { Visit } from './visit.js';

const isNever = ({ marks }: Rule) => marks?.include === 'never';

/** Applies the route's serializers to the rows, or class-transformer's rules if it has none. */
export function serialize(visit: Visit, result: unknown, output: Settings['output']): unknown {
  const { route, origins, options, book } = visit;
  if (visit.isSerialized && output !== 'plain' && output !== 'instances') {
    // Another interceptor has had it since, and may have made a copy.
    origins.trace(result, visit.handedOn, book, { serialized: true, faithful: false });
    const wereLent = visit.takeBack !== undefined;
    return then(visit.takeBack?.(), () => convert(visit, result, { book: book.settled, output, wereLent }, false));
  }
  const real = realSerializers(visit);
  if (real.length === 0) {
    const hasSerializer = visit.serializers.length > 0;
    if (route.shape.isClosed) {
      const settings = { book: book.open, options, origins, exact: hasSerializer, report: route.report };
      return convertAroundModel(result, route.declared as Model, route.shape.path, settings, () => wantedOf(visit));
    }
    const exact = hasSerializer && !route.shape.isModel;
    const typed = options.type && (exact || !route.options.at) ? toInstances(visit, result, exact) : result;
    return convert(visit, typed, { book, exact, output }, true);
  }

  const hasClasses = real.some((each) => roleOf(each) !== 'schema');
  const declared = hasClasses && route.declared ? route.shape.type : undefined;
  const forClasses = hasClasses && { isForSerializer: true, typed: options.type, report: route.report };
  const given = conceal(result, { book, origins, hides: isNever, declared, path: route.shape.path, ...forClasses });
  const guarded: Guarded = new Map();
  const serialized = real.reduce(
    (value, each) => then(value, (rows) => passThrough(visit, each, rows, guarded)),
    given,
  );
  return then(serialized, (rows) => {
    origins.trace(rows, given, book, { serialized: hasClasses, faithful: true });
    checkGuarded(visit, guarded);
    return convert(
      visit,
      rows,
      { book: hasClasses ? book.settled : book, output, written: route.shape.written },
      !hasClasses,
    );
  });
}

/** Throws if a serializer has written a guarded property of an instance whose class is now lost. */
function checkGuarded({ route, book, origins }: Visit, guarded: Guarded): void {
  if (guarded.size === 0) return;
  const known = new Set([...route.classes(book), ...[...origins.values()].map(({ type }) => book.of(type))]);
  const rules = [...known].flatMap(({ properties }) => [...properties.values()]);
  for (const test of rules.flatMap(({ marks }) => marks?.allow ?? [])) guarded.delete(test);
  const [lost] = guarded.values();
  if (!lost) return;
  throw new TypeError(
    `${route.name}: ${lost} has @AllowIf(), but its object is made while the serializer runs. Name its class in @UsePopcorn() or @Relation().`,
  );
}

/** The same for an interceptor that comes before the writer. */
export function serializeEarly(visit: Visit, result: unknown, output: 'plain' | 'instances'): unknown {
  visit.isSerialized = true;
  return serialize(visit, result, output);
}

/** The serializers to call, innermost first. There are none where `Conversion` is known to give the same. */
function realSerializers({ serializers, options, book }: Visit): NestInterceptor[] {
  const isUnusual = options.ignoreDecorators || options.targetMaps || options.enableCircularCheck;
  const [first, second] = serializers;
  if (!first) {
    const [transformer] = isUnusual ? book.transformers : [];
    if (!transformer) return [];
    const toPlain = (row: unknown) => transformer.classToPlain(toInstance(row, options, book), options);
    const toPlains = (rows: unknown) => (Array.isArray(rows) ? rows.map(toPlain) : toPlain(rows));
    return [{ intercept: async (_, next) => of(toPlains(await lastValueFrom(next.handle()))) }];
  }
  const isProven = !isUnusual && !options.transformerPackage && book.transformers.every(({ proven }) => proven);
  return !second && isStock(first) && isProven && book.transformers.length > 0 ? [] : serializers;
}

/** Applies the `type` option. class-transformer's own way cannot copy a document or a decimal. */
function toInstances({ book, origins, options }: Visit, result: unknown, exact: boolean): unknown {
  const make = (row: unknown) =>
    exact && !holdsToJson(row, book) ? toInstance(row, options, book) : instanceOf(row, options.type, book, options);
  const typed = Array.isArray(result) ? result.map(make) : make(result);
  origins.trace(typed, result, book, { serialized: false, faithful: true });
  return typed;
}

/** What Nest's serializer does about its `type` option. */
function toInstance(row: unknown, options: SerializeOptions, book: Rulebook): unknown {
  const { type } = options;
  const [transformer] = type ? book.transformers : [];
  return !row || !type || row instanceof type || !transformer ? row : transformer.plainToClass(type, row, options);
}

function convert(visit: Visit, rows: unknown, settings: Omit<Settings, 'options'>, isTyped: boolean): unknown {
  const { route, origins, options } = visit;
  const { output } = settings;
  const reportStricter = settings.exact && !route.declared ? route.report : undefined;
  const encodesBytes = output === 'rows' && visit.serializers.length === 0;
  const conversion = new Conversion({
    ...settings,
    options,
    origins,
    encodesBytes,
    report: route.report,
    reportStricter,
  });
  const declared = isTyped ? route.shape.type : undefined;
  const stray = route.declared && declared ? Stray.of(settings.book, declared, rows, route.shape.path) : undefined;
  const { strategy, excludePrefixes } = settings.book.audience;
  const isInside = Boolean(settings.exact || declared || output === 'model' || strategy || excludePrefixes);
  // A model may select a property by another name, and the serializer has run its transforms already.
  const isSelective = output === 'rows' || (output === 'model' && !settings.written);
  const wanted = isSelective ? wantedOf(visit) : undefined;
  return then(conversion.run(rows, { declared, path: route.shape.path, stray, isInside }, wanted), (converted) => {
    visit.marked = conversion.marked;
    visit.handedOn = conversion.isNeeded || isInside ? converted : rows;
    return visit.handedOn;
  });
}

function wantedOf(visit: Visit): Wanted | undefined {
  const exchange = visit.exchangeFor(visit.route.kindOfRows(false));
  return exchange.varies && visit.isSelective ? new Wanted(exchange.selection) : undefined;
}

/** Calls a serializer on a value that is already there. */
export async function passThrough(
  visit: Visit,
  serializer: NestInterceptor,
  value: unknown,
  guarded?: Guarded,
): Promise<unknown> {
  const { groups } = visit.options;
  const getContextOptions = () => ({ ...(serializer as Serializer).getContextOptions(visit.context), groups });
  const hasGroups = visit.route.options.groups && roleOf(serializer) === 'serializer';
  const called = hasGroups
    ? Object.create(serializer, { getContextOptions: { value: getContextOptions } })
    : serializer;
  const given = await value;
  return lastValueFrom(await called.intercept(visit.context, { handle: () => watched(of(given), guarded) }));
}

/** For instances that an interceptor has added to the finished body. The options that describe a row are left out. */
export function serializeAgain(visit: Visit, body: unknown): unknown {
  const { options, origins, serializers } = visit;
  if (!serializers.some((each) => roleOf(each) === 'serializer')) return body;
  const book = visit.book.open;
  return new Conversion({ book, options, origins, exact: true, output: 'plain' }).run(body, INSIDE);
}

/** For an interceptor that comes before the serializer. */
export function concealAtHandler({ book, origins, serializers }: Visit, result: unknown): unknown {
  // A schema goes by its own list, and may need what a class excludes.
  const keepsExcluded = serializers.some((each) => roleOf(each) === 'schema');
  const hides = (rule: Rule) => isNever(rule) || rule.marks?.allow !== undefined || (rule.hidden && !keepsExcluded);
  return conceal(result, { book: book.open, origins, hides });
}

/** For an interceptor that comes before the writer, on a route with no serializer and no class. */
export function lendAtHandler(visit: Visit, result: unknown): unknown {
  return then(serializeEarly(visit, result, 'instances'), (rows) => {
    const { book, options, origins } = visit;
    visit.takeBack = lend(origins, book, (source, rule) =>
      new Conversion({ book, options, origins, output: 'instances' }).property(source, rule, source[rule.property]),
    );
    return rows;
  });
}
