// select/overlay.ts, for the compiler.
import type { Model } from '../model/types.js';
import type { Below, IsUnion, Under } from './facts.js';
import type { DefaultSet, FieldsOf, Marked, Targets } from './model-traits.js';
import type { TextFacts } from './text-facts.js';

/** Applies `Top` to a place whose `defaults` option is `Defaults`. */
export type OverDefaults<M, Dialect, Defaults, Top> = [Defaults] extends [undefined]
  ? Top
  : Overlay<M, Dialect, true extends IsUnion<Defaults> ? '!any' : TextFacts<Defaults & string>, Top>;

/** A list replaces `Base`; paths and negations adjust it. */
type Overlay<M, Dialect, Base, Top> = '!bare' extends Top
  ? Adjusted<M extends Model ? FieldsOf<M> : unknown, Dialect, Base, Top, Parents<Base> & Parents<Top>>
  : Top;

type Adjusted<Fields, Dialect, Base, Top, Shared extends string> =
  | Exclude<Top, '!bare' | `${Shared}[${string}`>
  | Standing<Fields, Dialect, Exclude<Base, `${Shared}[${string}`>, Top>
  | (Shared extends unknown
      ? Under<
          Shared,
          Overlay<TargetsOrNone<Fields[Shared & keyof Fields]>, Dialect, Below<Base, Shared>, Below<Top, Shared>>
        >
      : never);

/** A negation falls if `Top` asks for the field, by name or by a wildcard. */
type Standing<Fields, Dialect, Fact, Top> = Fact extends `-${infer Name}`
  ? [Top & (Name | '!all' | `!maybe ${Name}` | DefaultWildcard<Fields, Dialect, Name>)] extends [never]
    ? Fact
    : never
  : Fact;

type DefaultWildcard<Fields, Dialect, Name> = Name extends keyof Fields
  ? Name extends DefaultSet<Fields, Dialect>
    ? '!default'
    : never
  : [Marked<Fields>] extends [never]
    ? '!default'
    : never;

type TargetsOrNone<Field> = [Targets<Field>] extends [never] ? undefined : Targets<Field>;

type Parents<Facts> = Facts extends `${infer Name}[${string}` ? Name : never;
