import { type IncludeTree, type Model, parseInclude } from '@popcorn/core';
import { asciiOnly, makeOrders, makeUsers } from './data.ts';
import { makeModels } from './models.ts';

export type Shape = 'one flat' | '100 flat' | 'narrow' | 'nested' | 'full';

export interface Workload {
  readonly name: string;
  readonly shape: Shape;
  /** Whether it counts toward the means: the lists do, but not their ASCII twins. */
  readonly counted: boolean;
  readonly model: Model;
  readonly data: object;
  readonly include: string;
  /** The same selection, from which each peer's schema, mask or query is made ahead of time. */
  readonly tree: IncludeTree;
}

const FLAT = '[id,name,email,city,active,balance,createdAt]';
export const NESTED = '[id,status,placedAt,total,customer[id,name],items[sku,qty,product[name,price]]]';
const FULL =
  '[id,status,placedAt,total,gift,notes,customer[id,name,email,city,active,balance,createdAt,bio],' +
  'items[sku,qty,price,product[id,name,description,price,updatedAt,merchant[id,name,city]]]]';

export function makeWorkloads(): Workload[] {
  return [false, true].flatMap((dates) => {
    const { User, Order } = makeModels(dates);
    const users = makeUsers(100, dates);
    const orders = makeOrders(200, dates);
    const workload = (shape: Shape, model: Model, data: object, include: string): Workload => ({
      name: dates ? `${shape}, Dates` : shape,
      shape,
      counted: shape !== 'one flat',
      model,
      data,
      include,
      tree: parseInclude(include),
    });
    const ascii = (twin: Workload) => ({
      ...twin,
      name: `${twin.name}, ASCII only`,
      counted: false,
      data: asciiOnly(twin.data),
    });
    const [nested, full] = [workload('nested', Order, orders, NESTED), workload('full', Order, orders, FULL)];
    return [
      workload('one flat', User, users[0] as object, FLAT),
      workload('100 flat', User, users, FLAT),
      workload('narrow', Order, orders, '[id,status,placedAt]'),
      nested,
      full,
      ...(dates ? [] : [ascii(nested), ascii(full)]),
    ];
  });
}

/** The fields of a model that a tree names, each with its related model and its own tree. */
export function selected(model: Model, tree: IncludeTree) {
  return [...tree.fields].map(([name, below]) => {
    const field = model.fields[name];
    if (!field) throw new Error(`${model.name} has no field ${name}.`);
    return { name, field, below, target: 'target' in field ? field.target() : undefined };
  });
}
