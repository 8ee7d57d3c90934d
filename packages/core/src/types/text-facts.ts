// syntax/brackets.ts and syntax/paths.ts, for the compiler. `At` is the prefix of the facts of the level being read.
import type { Settled } from './facts.js';

/** The facts of an include string. In side-loading, a name alone is a reference, and a sub-list expands it. */
export type TextFacts<Text extends string, Sideload = false> =
  IsLiteral<Text> extends false
    ? '!any'
    : Trim<Text> extends `[${infer Rest}`
      ? Settled<List<Rest, [''], 'empty', Sideload, never>>
      : Trim<Text> extends ''
        ? '!bare'
        : Sideload extends true
          ? '!error Side-loading takes a bracket list, not dotted paths.'
          : Settled<Paths<Text, never>>;

/** False for `string`, and for a pattern such as `[id,${string}]`. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, true> ? false : true;

/** Reads a word and the sign after it. It recurs in tail position, so that a long list is not a deep type. */
type List<Text extends string, Open, State, Sideload, Facts> = Open extends [infer At extends string, ...infer Outer]
  ? Token<Text> extends [infer Word extends string, infer Sign, infer Rest extends string]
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
  : Trim<Text> extends ''
    ? Facts
    : "!error Text follows the closing ']'.";

type Token<Text extends string> =
  Before<Before<Before<Text, ','>, '['>, ']'> extends infer Word extends string
    ? Text extends `${Word}${infer Sign}${infer Rest}`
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

type Paths<Text extends string, Facts> = Text extends `${infer First},${infer Rest}`
  ? Paths<Rest, Facts | Path<Trim<First>>>
  : Facts | Path<Trim<Text>>;

type Path<Text extends string> = Text extends ''
  ? never
  : Text extends `${string}${'[' | ']'}${string}`
    ? '!error Use dots, or brackets round the whole selection, but not both.'
    : Text extends `-${infer Rest}`
      ? Segments<Rest, '', '-'>
      : Segments<Text, '', ''>;

/** A path that opens with `-` negates its last segment, and does not select those on the way. */
type Segments<Text extends string, At extends string, Sign extends string> =
  | `${At}!bare`
  | (Text extends `${infer Name}.${infer Rest}`
      ? Trim<Name> extends NotAName
        ? '!error Only names can lead on in a path.'
        : (Sign extends '' ? `${At}${Trim<Name>}` : never) | Segments<Rest, `${At}${Trim<Name>}[`, Sign>
      : Item<At, [At, Trim<Text>] extends [`${string}[`, `-${string}`] ? Trim<Text> : `${Sign}${Trim<Text>}`, false>);

type NotAName = '' | '*' | `-${string}` | `${string}!${string}`;
type Malformed<Word extends string> = `!error '${Word}' is not a name, a negated name or a wildcard.`;
type MissingComma<Word extends string> = `!error A comma is missing before '${Word}'.`;

type Before<Text extends string, Sign extends string> = Text extends `${infer Head}${Sign}${string}` ? Head : Text;

type Space = ' ' | '\n' | '\t' | '\r';
type Trim<Text extends string> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;
