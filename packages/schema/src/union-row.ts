// model-form.ts, for the compiler.

export type IsUnion<Value, Whole = Value> = true extends (
  Value extends unknown
    ? [Whole] extends [Value]
      ? false
      : true
    : never
)
  ? true
  : false;

/** The properties whose text tells the members apart. */
export type Tags<Row> = {
  [Key in keyof Row & string]: false extends IsTag<Row, Key> ? never : Key;
}[keyof Row & string];

type IsTag<Row, Key extends keyof Row, Each extends Row = Row> = Each extends unknown
  ? string extends Each[Key]
    ? false
    : [Each[Key]] extends [string]
      ? IsUnion<Member<Row, Key, Each[Key]>> extends true
        ? false
        : true
      : false
  : never;

export type Member<Row, Key extends keyof Row, Value> = Row extends unknown
  ? [Row[Key] & Value] extends [never]
    ? never
    : Row
  : never;

/** An object type without its index signatures. */
export type Named<Row> = {
  [Key in keyof Row as Record<never, never> extends Record<Key, true> ? never : Key]: Row[Key];
};

type KeysOf<Row> = Row extends unknown ? keyof Named<Row> : never;
type ValueAt<Row, Key> = Row extends unknown ? (Key extends keyof Named<Row> ? Named<Row>[Key] : undefined) : never;

/** One object with the properties of every member. */
export type Merged<Row> = { [Key in KeysOf<Row>]: ValueAt<Row, Key> };
