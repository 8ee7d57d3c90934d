// A model reads each property as it is. Where the row's class masks one with `@Transform()`, that is worth a warning.
import type { Model } from '@popcorn/core';
import { baseClassOf, reachable } from './class-models.js';
import type { Report } from './differences.js';
import type { Class } from './marks.js';
import { isObject } from './origins.js';
import { classOf, type Rulebook } from './rules.js';

/** Before there are rows: the classes that the route names, and those that are named as one of its models is. */
export function reportLikelyClasses(report: Report, root: Model, named: readonly unknown[], book: Rulebook): void {
  const isClass = (each: unknown): each is Class => typeof each === 'function';
  for (const type of named.filter(isClass)) reportClass(report, root, type, book);
  const stem = (name: string) => name.replace(/(?:Model|Entity)$/, '');
  const transforming = book.transformers
    .flatMap(({ storage }) => [...storage._transformMetadatas.keys()])
    .filter(isClass);
  const models = new Map([...reachable(root)].map((model) => [stem(model.name), model]));
  for (const type of transforming) {
    const model = models.get(stem(type.name));
    if (model) reportClass(report, model, type, book);
  }
}

/** The class of the first row, and of the first object in each of its relations. */
export function reportRows(report: Report, model: Model, rows: unknown, book: Rulebook, seen = new Set<Model>()): void {
  const row: unknown = Array.isArray(rows) ? rows[0] : rows;
  const type = isObject(row) && classOf(row);
  if (!isObject(row) || seen.has(model)) return;
  seen.add(model);
  if (type && book.of(type).decorated) reportClass(report, model, type, book);
  for (const name in model.fields) {
    const described = model.fields[name];
    if (!described || !('target' in described) || described.options.include === 'never') continue;
    // A getter might start a query.
    const held: unknown = Object.getOwnPropertyDescriptor(row, described.options.from ?? name)?.value;
    if (isObject(held) && seen.size < MOST_MODELS) reportRows(report, described.target(), held, book, seen);
  }
}

/** A function may build its model anew on each call, so `seen` alone need not end a cycle. */
const MOST_MODELS = 100;

function reportClass(report: Report, model: Model, type: Class, book: Rulebook): void {
  report(`transforms ${model.name} ${type.name}`, () => {
    if (baseClassOf(model)) return undefined;
    const { properties } = book.open.of(type);
    const dropped = Object.entries(model.fields).flatMap(([name, { options }]) => {
      const rule = properties.get(options.from ?? name);
      const isWritten = !options.compute && options.include !== 'never' && !rule?.hidden;
      return isWritten && rule?.transforms.length ? [`${type.name}.${rule.property}`] : [];
    });
    if (dropped.length === 0) return undefined;
    return `sends ${dropped.join(', ')} WITHOUT @Transform(), since the model ${model.name} reads each property as it is. Do the same work in the field's "compute", or extend modelOf(${type.name}).`;
  });
}
