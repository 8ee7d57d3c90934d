// For the compiler, an include tree is a union of strings, one per fact. Merging two lists is then a plain union,
// and equal subtrees are one type, which the compiler caches. No field's name can be mistaken for any of these:
//
//   items            the field is selected            !bare !all !default   as in IncludeTree
//   -items           it is negated                    !maybe items          it may or may not be selected
//   items[<fact>     a fact of the level below it     !expand items         side-loading puts it in `included`
//   !any             nothing is known of this level   !error <sentence>     at the root: the text does not parse

/** The facts of a field's own level. */
export type Below<Facts, Name extends string> = Settled<Facts extends `${Name}[${infer Fact}` ? Fact : never>;

/** A level that holds only negations, or nothing, starts from its bare set. */
export type Settled<Facts> = [Facts] extends [`-${string}`] ? Facts | '!bare' : Facts;

/** What follows `Prefix` in the facts that have it. */
export type After<Facts, Prefix extends string> = Facts extends `${Prefix}${infer Rest}` ? Rest : never;

/** The names that a level selects. */
export type Named<Facts> = Exclude<Facts, `${'!' | '-'}${string}` | `${string}[${string}`>;

/** The facts of a field's level, as facts of the level above. */
export type Under<Name extends string, Facts> = Facts extends string ? `${Name}[${Facts}` : never;

export type IsUnion<Value, Whole = Value> = Value extends unknown ? ([Whole] extends [Value] ? false : true) : never;
