import { PopcornError } from '@popcorn/core';
import { pairsOf } from './query.js';
import type { Route } from './route.js';
import { queryOf } from './syntax.js';
import type { Ticks } from './ticks.js';
import { ticksOf } from './translate.js';

export type Span = readonly [start: number, end: number];

/** What a typed text means, or what is wrong with it and where. */
export interface Reading {
  /** Missing if the text is refused. */
  readonly ticks?: Ticks;
  readonly problem?: { readonly message: string; readonly span?: Span };
}

export function read(route: Route, text: string): Reading {
  const { isParameters, owns, example } = route.syntax;
  try {
    const selection = select(route, text);
    const ticks = ticksOf(route, selection, text);
    const stray = isParameters ? pairsOf(text).find((pair) => !owns(pair)) : undefined;
    if (stray) {
      const message = `Left out, as it selects nothing. Write ${example}`;
      return { ticks, problem: { message, span: [stray.start, stray.valueStart + stray.value.length] } };
    }
    const [first] = selection.ignored;
    if (first === undefined) return { ticks };
    const message = `Ignored, as there is no such field: ${selection.ignored.join(', ')}`;
    return { ticks, problem: { message, span: findPath(text, first.split('.')) } };
  } catch (error) {
    if (!(error instanceof PopcornError)) throw error;
    return {
      problem: { message: error.message, span: isParameters ? locateInPairs(route, text) : locate(error, text) },
    };
  }
}

function select(route: Route, text: string) {
  return route.mirror.select({ query: queryOf(route, text) });
}

function locate({ position, message }: PopcornError, text: string, offset = 0): Span | undefined {
  if (position !== undefined) {
    const word = /^[^[\],.&=\s]*/.exec(text.slice(position))?.[0];
    return [offset + position, offset + position + (word?.length || 1)];
  }
  // An invalid name has no position, but the message quotes it.
  const quoted = /"(?:[^"\\]|\\.)*"/.exec(message)?.[0];
  const span = quoted && message.startsWith('Invalid name') ? findPath(text, [JSON.parse(quoted)]) : undefined;
  return span && [offset + span[0], offset + span[1]];
}

/** A position counts within one path or one list, so each is tried alone to learn which. */
function locateInPairs(route: Route, text: string): Span | undefined {
  for (const { name, value, start, valueStart } of pairsOf(text).filter(route.syntax.owns)) {
    const pathStart = name.indexOf(':') + 1;
    const attempts = [
      [`${name}=`, name.slice(pathStart), start + pathStart],
      [`${name}=${value}`, value, valueStart],
    ] as const;
    for (const [attempt, part, offset] of attempts) {
      try {
        select(route, attempt);
      } catch (error) {
        return locate(error as PopcornError, part, offset) ?? [offset, offset + part.length];
      }
    }
  }
  return undefined;
}

/** The last of these names, where they first appear in this order as whole words. */
function findPath(text: string, names: readonly string[]): Span | undefined {
  const isEdge = (character = ',') => /[[\],.&=:\s-]/.test(character);
  let span: Span = [0, 0];
  for (const name of names) {
    let start = text.indexOf(name, span[1]);
    while (start >= 0 && name && !(isEdge(text[start - 1]) && isEdge(text[start + name.length]))) {
      start = text.indexOf(name, start + 1);
    }
    if (start < 0) return undefined;
    span = [start, start + name.length];
  }
  return span;
}
