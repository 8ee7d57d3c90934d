// syntax/brackets.ts and syntax/paths.ts, for the compiler. `At` is the prefix of the facts of the level being read.
import type { Settled } from './facts.js';

/** The facts of an include string. In side-loading, a name alone is a reference, and a sub-list expands it. */
export type TextFacts<Source extends string, Sideload = false> =
  IsLiteral<Source> extends false
    ? '!any'
    : Trim<Source> extends `[${infer Rest}`
      ? Settled<List<Rest, [''], 'empty', Sideload, never>>
      : Trim<Source> extends ''
        ? '!bare'
        : Sideload extends true
          ? '!error Side-loading takes a bracket list, not dotted paths.'
          : Settled<Paths<Source, never>>;

/** False for `string`, and for a pattern such as `[id,${string}]`. */
export type IsLiteral<Source extends string> = Record<never, never> extends Record<Source, true> ? false : true;

/** Reads a word and the sign after it. It recurs in tail position, so that a long list is not a deep type. */
type List<Source extends string, Open, State, Sideload, Facts> = Open extends [infer At extends string, ...infer Outer]
  ? Token<Source> extends [infer Word extends string, infer Sign, infer Rest extends string]
    ? Sign extends '['
      ? List<Rest, [`${At}${Word}[`, ...Open], 'empty', Sideload, Facts | Parent<At, Word, State, Sideload>>
      : Word extends ''
        ? Sign extends ','
          ? List<Rest, Open, State extends 'empty' ? State : 'listing', Sideload, Facts>
          : List<Rest, Outer, 'closed', Sideload, Facts | (State extends 'empty' ? `${At}!bare` : never)>
        : State extends 'closed'
          ? MissingComma<Word>
          : Sign extends ','
            ? List<Rest, Open, 'listing', Sideload, Facts | Item<At, Word, Sideload>>
            : List<Rest, Outer, 'closed', Sideload, Facts | Item<At, Word, Sideload>>
    : "!error A '[' is not closed."
  : Trim<Source> extends ''
    ? Facts
    : "!error Text follows the closing ']'.";

type Token<Source extends string> =
  Before<Before<Before<Source, ','>, '['>, ']'> extends infer Word extends string
    ? Source extends `${Word}${infer Sign}${infer Rest}`
      ? [Trim<Word>, Sign, Rest]
      : undefined
    : never;

type Parent<At extends string, Word extends string, State, Sideload> = Word extends NotAName
  ? '!error Only the name of a field can have a sub-list.'
  : State extends 'closed'
    ? MissingComma<Word>
    : `${At}${Word}` | (Sideload extends true ? `${At}!expand ${Word}` : never);

/** Item : `!all` | `*` | `!default` | `-`? Name */
type Item<At extends string, Word extends string, Sideload> = Word extends NotAName
  ? Word extends '*' | '!all'
    ? `${At}!all`
    : Word extends '!default'
      ? `${At}!default`
      : Word extends `-${infer Name}`
        ? Trim<Name> extends NotAName
          ? Malformed<Word>
          : `${At}-${Trim<Name>}`
        : Malformed<Word>
  : `${At}${Word}` | (Sideload extends true ? never : `${At}${Word}[!bare`);

type Paths<Source extends string, Facts> = Source extends `${infer First},${infer Rest}`
  ? Paths<Rest, Facts | Path<Trim<First>>>
  : Facts | Path<Trim<Source>>;

type Path<Source extends string> = Source extends ''
  ? never
  : Source extends `${string}${'[' | ']'}${string}`
    ? '!error Use dots, or brackets round the whole selection, but not both.'
    : Source extends `-${infer Rest}`
      ? Segments<Rest, '', '-'>
      : Segments<Source, '', ''>;

/** A path that opens with `-` negates its last segment, and does not select those on the way. */
type Segments<Source extends string, At extends string, Sign extends string> =
  | `${At}!bare`
  | (Source extends `${infer Name}.${infer Rest}`
      ? Trim<Name> extends NotAName
        ? '!error Only names can lead on in a path.'
        : (Sign extends '' ? `${At}${Trim<Name>}` : never) | Segments<Rest, `${At}${Trim<Name>}[`, Sign>
      : Item<
          At,
          [At, Trim<Source>] extends [`${string}[`, `-${string}`] ? Trim<Source> : `${Sign}${Trim<Source>}`,
          false
        >);

type NotAName = '' | '*' | `-${string}` | `${string}!${string}`;
type Malformed<Word extends string> = `!error '${Word}' is not a name, a negated name or a wildcard.`;
type MissingComma<Word extends string> = `!error A comma is missing before '${Word}'.`;

type Before<Source extends string, Sign extends string> = Source extends `${infer Head}${Sign}${string}`
  ? Head
  : Source;

type Space = ' ' | '\n' | '\t' | '\r';
type Trim<Source extends string> = Source extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Source extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Source;
