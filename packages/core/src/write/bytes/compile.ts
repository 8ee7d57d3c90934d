import { limitExceeded } from '../../limits.js';
import { settle } from '../../load/entities.js';
import { isAllowed, readAllowed } from '../../load/read-field.js';
import { isRow, memberOfRow, type Row } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { Layout, Slot } from '../../select/layout.js';
import type { Place, Route } from '../../select/place.js';
import { withClassOf } from '../../select/place.js';
import { isOrdinaryDate, putDate } from '../date.js';
import { enter, leave, writeField, writeRelated } from '../plain.js';
import { checkNesting, writeScalar } from '../scalar.js';
import { putList, putRow } from './interpret.js';
import { bytes, flush, view } from './output.js';
import { putJson, putMembers, putNumber, putString, putValue } from './put.js';
import { sourceOf } from './source.js';

/** Gives every model of a route its writer. Returns whether the route can use them. */
export function compile(route: Route): boolean {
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
    [layout.writeRow, layout.writeList] = [putRow, putList];
    return;
  }
  if (layout.members) {
    [layout.writeRow, layout.writeList] = [putMember, putMembersOf];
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
    settle,
    withClassOf,
    writeField,
    writeRelated,
  };
  const source = `"use strict";const{${Object.keys(scope)}}=scope;${sourceOf(layout)}`;
  [layout.writeRow, layout.writeList] = new Function('scope', source)(scope);
}

function putMember(row: Row, union: Place, run: Run, at: number, depth: number): number {
  const place = memberOfRow(union, row);
  return place.layout.writeRow(row, place, run, at, depth);
}

function putMembersOf(list: unknown[], union: Place, slot: Slot, run: Run, at: number, depth: number): number {
  return putList(list, union, slot, run, at, depth, putMember);
}

function putScalars(start: number, list: unknown[], label: string, run: Run, depth: number): number {
  checkNesting(run, depth);
  return putMembers(start, list, (at, held) =>
    typeof held === 'string' ? putString(at, held) : putValue(at, writeScalar(held, label, run, depth + 1)),
  );
}
