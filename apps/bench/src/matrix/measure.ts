import { printTable, ratio } from '../table.ts';
import { geometricMean, race } from '../timing.ts';
import { type Cell, makeCells } from './routes.ts';

/** Throws unless every contestant of the cell writes the same bytes. */
export async function check({ route, popcorn, byHand, jsonMask }: Cell): Promise<void> {
  const expected = Buffer.from(await byHand());
  for (const work of [popcorn, jsonMask ?? popcorn]) {
    if (!expected.equals(await work())) throw new Error(`The contestants differ on "${route}".`);
  }
}

/** Prints Popcorn's time as a share of hand-written code's, for each kind of route and of data. */
export async function printMatrix(): Promise<void> {
  const columns = [await makeCells(false), await makeCells(true)];
  // Every route runs before any is timed, as in a server, so no shared code has seen just one.
  for (let turn = 0; turn < 30; turn++) for (const cell of columns.flat()) await check(cell);

  const rows = new Map<string, number[]>();
  const add = (title: string, value: number) => rows.set(title, [...(rows.get(title) ?? []), value]);
  for (const cells of columns) {
    const counted: number[] = [];
    const further: [string, number][] = [];
    for (const cell of cells) {
      const works = [cell.popcorn, cell.byHand, ...(cell.jsonMask ? [cell.jsonMask] : [])];
      const [popcorn, byHand, jsonMask] = (await race(works)) as [number, number, number?];
      if (cell.counted) {
        counted.push(popcorn / byHand);
        add(cell.route, popcorn / byHand);
      } else further.push([cell.route, popcorn / byHand]);
      if (jsonMask) further.push(['no model, against json-mask', popcorn / jsonMask]);
    }
    add('**geometric mean**', geometricMean(counted));
    for (const [title, value] of further) add(title, value);
  }
  printTable(
    'Time as a share of hand-written code',
    ['Route', 'ASCII, no Dates', 'Mixed text, Dates'],
    [...rows].map(([title, values]) => [title, ...values.map(ratio)]),
  );
}
