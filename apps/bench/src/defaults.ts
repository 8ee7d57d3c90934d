import { endpoint } from '@popcorn/core';
import { makeOrders } from './data.ts';
import { makeModels } from './models.ts';
import { toBytes } from './peers/peer.ts';
import { geometricMean, race } from './timing.ts';

/** The default fields of 200 nested records, as a share of the time that `JSON.stringify` takes for all they hold. */
export async function measureDefaults(): Promise<number> {
  const ratios = [];
  for (const dates of [false, true]) {
    const route = endpoint(makeModels(dates).Order, { envelope: false });
    const orders = makeOrders(200, dates);
    const [popcorn = 0, whole = 0] = await race([
      () => route.render(route.select({ query: '' }), orders),
      () => toBytes(JSON.stringify(orders)),
    ]);
    ratios.push(popcorn / whole);
  }
  return geometricMean(ratios);
}
