import { limitExceeded } from '../../limits.js';
import { isAllowed, readAllowed } from '../../load/read-field.js';
import { isRow, type Row } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { Layout, Slot } from '../../select/layout.js';
import type { Place, Route } from '../../select/place.js';
import { variantFor } from '../../select/variant.js';
import { isOrdinaryDate, putDate } from '../date.js';
import { enter, leave, writeField, writeRelated, writeRow } from '../plain.js';
import { checkNesting, writeScalar } from '../scalar.js';
import { bytes, FULL, flush, view } from './output.js';
import { putJson, putNumber, putString, putValue } from './put.js';
import { sourceOf } from './source.js';

/** Gives every model of a route its writer. Returns whether the route can use them. */
export function compile(route: Route): boolean {
  if (route.layout.open) return false;
  try {
    for (const layout of route.layouts) if (!layout.writeRow) compileLayout(layout);
    return true;
  } catch (error) {
    // Asked each time: workerd generates code while a module loads, and refuses to inside a request.
    if (error instanceof SyntaxError) throw error;
    return false;
  }
}

function compileLayout(layout: Layout): void {
  if (layout.open) {
    layout.writeRow = (row: Row, place: Place, run: Run, at: number, depth: number) =>
      putValue(at, writeRow(row, place, run, depth));
    layout.writeList = (list: unknown[], place: Place, slot: Slot, run: Run, at: number, depth: number) =>
      putValue(at, writeRelated(list, place, slot, true, run, depth));
    return;
  }
  const scope = {
    b: bytes,
    v: view,
    slots: layout.slots,
    enter,
    flush,
    isAllowed,
    isOrdinaryDate,
    isRow,
    leave,
    limitExceeded,
    putDate,
    putJson,
    putNumber,
    putScalars,
    putString,
    putValue,
    readAllowed,
    variantFor,
    writeField,
    writeRelated,
  };
  const source = `"use strict";const{${Object.keys(scope)}}=scope;${sourceOf(layout)}`;
  [layout.writeRow, layout.writeList] = new Function('scope', source)(scope);
}

function putScalars(start: number, list: unknown[], label: string, run: Run, depth: number): number {
  checkNesting(run, depth);
  let at = start;
  bytes[at++] = 91;
  for (let index = 0; index < list.length; index++) {
    if (index > 0) bytes[at++] = 44;
    const element = list[index];
    if (at > FULL) at = flush(at);
    at =
      typeof element === 'string' ? putString(at, element) : putValue(at, writeScalar(element, label, run, depth + 1));
  }
  bytes[at++] = 93;
  return at > FULL ? flush(at) : at;
}
