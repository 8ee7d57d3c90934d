/** A compile error that reads as a sentence. No value has this type. */
export type Mistake<Sentence extends string> = { readonly [Key in Sentence]: never };

/**
 * `Refusal` if there are `Faults`. It is a look-up because a conditional type would also refuse every call from a
 * generic helper, where the faults cannot be told yet; a look-up then falls back to its index signature.
 */
export type Refuse<Faults, Refusal> = { [other: string]: unknown; found: Refusal }[[Faults] extends [never]
  ? string
  : 'found'];
