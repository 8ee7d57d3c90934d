import { limitExceeded } from '../../limits.js';
import { settle } from '../../load/entities.js';
import { isAllowed, readAllowed } from '../../load/read-field.js';
import { isRow } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { Layout } from '../../select/layout.js';
import type { Route } from '../../select/place.js';
import { withClassOf } from '../../select/place.js';
import type { Slot } from '../../select/slot.js';
import { checkNesting, checkObjects } from '../count.js';
import { isOrdinaryDate } from '../date.js';
import { enter, leave } from '../path.js';
import { writeField, writeRelated } from '../plain.js';
import { writeScalar } from '../scalar.js';
import { CIRCULAR, putList, putRow } from './interpret.js';
import { bytes, flush, view } from './output.js';
import { putJson, putMembers, putNumber, putQuotedDate, putString, putValue } from './put.js';
import { sourceOf } from './source.js';

// V8 does not optimise a function much longer than this, about 200 fields, and the interpreter is then many times faster.
const MOST_CHARACTERS = 72_000;

/** Gives every model of a route its writer. Returns whether the route has generated code to use. */
export function compile(route: Route): boolean {
  try {
    for (const layout of route.layouts) if (!layout.writeRow) compileLayout(layout);
    return route.layouts.some(({ open }) => !open);
  } catch (error) {
    // Asked each time: workerd generates code while a module loads, and refuses to inside a request.
    if (error instanceof SyntaxError) throw error;
    return false;
  }
}

function compileLayout(layout: Layout): void {
  const code = layout.open || layout.members ? undefined : sourceOf(layout);
  if (!code || code.length > MOST_CHARACTERS) {
    [layout.writeRow, layout.writeList] = [putRow, putList];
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
    putQuotedDate,
    checkObjects,
    CIRCULAR,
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
  const source = `"use strict";const{${Object.keys(scope)}}=scope;${code}`;
  [layout.writeRow, layout.writeList] = new Function('scope', source)(scope);
}

function putScalars(start: number, list: unknown[], slot: Slot, run: Run, depth: number): number {
  checkNesting(run, depth);
  return putMembers(start, list, (at, held) =>
    typeof held === 'string' ? putString(at, held) : putValue(at, writeScalar(held, slot, run, depth + 1)),
  );
}
