/** A map whose keys are sets: the same items, in any order, are the same key. */
export class SetMap<Item, Value> {
  readonly #numbers = new Map<Item, number>();
  readonly #values = new Map<string, Value>();

  get(items: Iterable<Item>): Value | undefined {
    return this.#values.get(this.#keyOf(items));
  }

  set(items: Iterable<Item>, value: Value): Value {
    this.#values.set(this.#keyOf(items), value);
    return value;
  }

  #keyOf(items: Iterable<Item>): string {
    const distinct = [...new Set(items)];
    for (const item of distinct) if (!this.#numbers.has(item)) this.#numbers.set(item, this.#numbers.size);
    return distinct
      .map((item) => this.#numbers.get(item))
      .sort()
      .join();
  }
}
