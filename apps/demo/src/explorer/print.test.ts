import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeModels, rebuildModels } from '../catalog.js';
import { DIALECTS } from '../dialects.js';
import { RESOURCES } from '../shop/resources.js';
import { print } from './print.js';
import { bareTicks, isFixed, routeOf, select, targetOf, ticksOf, withTick } from './ticks.js';

const rebuilt = rebuildModels(JSON.parse(JSON.stringify(describeModels(RESOURCES))));

/** The boxes that the tree would show and let a user change. */
function boxes(route, ticks, model = route.model, above = []) {
  return Object.entries(model.fields).flatMap(([name, field]) => {
    const path = [...above, name];
    const inner = targetOf(field) && ticks.has(name) ? boxes(route, ticks.get(name), targetOf(field), path) : [];
    return isFixed(route, model, name) ? [] : [{ path, ticked: ticks.has(name) }, ...inner];
  });
}

test.for(DIALECTS)("after any clicks, the %s text means to the server's models what is ticked", (dialect) => {
  const clicks = fc.array(fc.nat(), { maxLength: 14, size: 'max' });
  return fc.assert(
    fc.property(fc.constantFrom(...RESOURCES), clicks, ([name, serverModel], choices) => {
      const route = routeOf(rebuilt.get(name), dialect);
      let ticks = bareTicks(route, []);
      for (const choice of choices) {
        const shown = boxes(route, ticks);
        const { path, ticked } = shown[choice % shown.length];
        ticks = withTick(ticks, path, ticked ? undefined : bareTicks(route, path));
      }
      const selection = select(routeOf(serverModel, dialect), print(route, ticks));
      expect(selection.ignored).toEqual([]);
      expect(ticksOf(selection), print(route, ticks)).toEqual(ticks);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.for([
  ['popcorn', '[id,status,customer,items[qty,product[name]]]'],
  [
    'rest',
    'customer,items.product,-items.product.id,-items.product.sku,-items.product.priceCents,-items.unitPriceCents,-placedAt',
  ],
  ['sideload', 'fields=-placedAt&fields:customer=name&fields:items=qty&fields:items.product=name'],
])('one selection in the %s dialect', ([dialect, text]) => {
  const Order = rebuilt.get('orders');
  const ticks = ticksOf(select(routeOf(Order, 'popcorn'), '[status,customer,items[qty,product[name]]]'));
  expect(print(routeOf(Order, dialect), ticks)).toBe(text);
});
