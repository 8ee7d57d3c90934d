import type { IsUnion, Named, Settled, Under } from './facts.js';
import type { TextFacts } from './text-facts.js';

/** The facts of a request: a string, an object as the client takes it, or nothing. */
export type IncludeFacts<Include, Sideload> = Include extends string
  ? TextFacts<Include, Sideload> | (Sideload extends true ? '!bare' : never)
  : Include extends object
    ? ObjectFacts<Include, Sideload> | (Sideload extends true ? '!bare' : never)
    : '!bare';

type ObjectFacts<Level, Sideload> = string extends keyof Level
  ? '!any'
  : Entries<Level, keyof Level, Sideload> extends infer Facts
    ? Sure<Facts>
    : never;

type Entries<Level, Key extends keyof Level, Sideload> = Key extends string | number
  ? Entry<`${Key}`, Level[Key], Sideload>
  : never;

/** A level whose every field may be switched off may fall back to its bare set. */
type Sure<Facts> = [Named<Facts> | (Facts & ('!all' | '!default'))] extends [never]
  ? [Facts] extends [`-${string}`]
    ? Settled<Facts>
    : Facts | '!any'
  : Facts;

type Entry<Key extends string, Value, Sideload> = [Value] extends [undefined]
  ? never
  : Key extends '!all' | '!default'
    ? [Value] extends [true]
      ? Key
      : [Value] extends [false]
        ? never
        : '!any'
    : [Value] extends [false]
      ? `-${Key}`
      : [Value] extends [true | object]
        ? Key | Inside<Key, Value, Sideload>
        : `!maybe ${Key}` | Inside<Key, Exclude<Value, false | undefined>, Sideload>;

type Inside<Key extends string, Value, Sideload> = [Value] extends [true]
  ? never
  : true extends IsUnion<Value>
    ? `${Key}[!any`
    : [Value] extends [object]
      ? Under<Key, ObjectFacts<Value, Sideload>> | (Sideload extends true ? `!expand ${Key}` : never)
      : `${Key}[!any`;
