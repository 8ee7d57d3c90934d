/** A compile error that reads as a sentence. No value has this type. */
export type Mistake<Sentence extends string> = { readonly [Key in Sentence]: never };
