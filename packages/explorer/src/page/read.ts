import { PopcornError } from '@popcorn/core';
import { type Span, typedNames } from './names.js';
import { pairsOf } from './query.js';
import type { Route } from './route.js';
import { queryOf } from './syntax.js';
import type { Ticks } from './ticks.js';
import { ticksOf } from './translate.js';

/** Something wrong with a typed text, and where. */
export interface Problem {
  readonly message: string;
  readonly span?: Span;
}

/** What a typed text means, and what is wrong with it. */
export interface Reading {
  /** Missing if the text is refused. */
  readonly ticks?: Ticks;
  readonly problems: readonly Problem[];
}

export function read(route: Route, text: string): Reading {
  const { isParameters, owns, example } = route.syntax;
  try {
    const selection = select(route, text);
    const strays = (isParameters ? pairsOf(text) : [])
      .filter((pair) => !owns(pair))
      .map(({ name, value, start, valueStart }) => ({
        message: `Left out, as it selects nothing: ${name}. Write ${example}`,
        span: [start, valueStart + value.length] as const,
      }));
    const ignored = selection.ignored.length > 0 ? ignoredNames(route, text, selection.ignored) : [];
    return { ticks: ticksOf(route, selection, text), problems: [...ignored, ...strays] };
  } catch (error) {
    if (!(error instanceof PopcornError)) throw error;
    const unknown = error.code === 'unknown_field' ? unknownNames(route, text) : [];
    if (unknown.length > 0) return { problems: unknown };
    return {
      problems: [{ message: error.message, span: isParameters ? locateInPairs(route, text) : locate(error, text) }],
    };
  }
}

function ignoredNames(route: Route, text: string, ignored: readonly string[]): Problem[] {
  const IGNORED = 'Ignored, as there is no such field:';
  const marked = unknownNames(route, text).map(({ path, span, message }) => {
    const [suggestion = ''] = / Did you mean .*/.exec(message) ?? [];
    return { message: `${IGNORED} ${path}.${suggestion}`, span };
  });
  return marked.length > 0 ? marked : [{ message: `${IGNORED} ${ignored.join(', ')}.` }];
}

/** Popcorn refuses a text at its first unknown name, so each name is tried alone. */
function unknownNames(route: Route, text: string): (Problem & { readonly path: string })[] {
  const found: (Problem & { path: string })[] = [];
  for (const { path: names, span, alone } of typedNames(route.syntax, text)) {
    const path = names.join('.');
    if (found.some((above) => path.startsWith(`${above.path}.`))) continue;
    try {
      route.strict.select({ query: queryOf(route, alone) });
    } catch (error) {
      const { code, message } = error as PopcornError;
      if (code === 'unknown_field') found.push({ path, span, message });
    }
  }
  return found;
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
  const span = quoted && message.startsWith('Invalid name') ? findWord(text, JSON.parse(quoted)) : undefined;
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

/** Where a name first appears as a whole word. */
function findWord(text: string, name: string): Span | undefined {
  const isEdge = (character = ',') => /[[\],.&=:\s-]/.test(character);
  let start = text.indexOf(name);
  while (start >= 0 && name && !(isEdge(text[start - 1]) && isEdge(text[start + name.length]))) {
    start = text.indexOf(name, start + 1);
  }
  return start < 0 ? undefined : [start, start + name.length];
}
