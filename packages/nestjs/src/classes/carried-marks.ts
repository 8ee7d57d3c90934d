// Marks are noted in class-transformer too, each on a `@Transform()` that changes nothing. That is all that `PartialType()`
// and the other mapped types copy, and the only sign of an instance that a serializer makes by itself.
import type { Marks } from './marks.js';
import { installedTransformer, type TransformEntry } from './transformer-storage.js';

/** The test of each `@AllowIf()` that class-transformer has come across, and the property that it guards. */
export type Guarded = Map<unknown, string>;

const CARRIED = Symbol.for('popcorn.nestjs.carried');
let watcher: Guarded | undefined;

/** A mapped type chooses its own default set, so the marks that do only that stay behind. */
export function carry(prototype: object, property: string, marks: Marks): void {
  if (marks.defaults !== undefined || (marks.include && marks.include !== 'never')) return;
  const carrier = ({ value }: { value: unknown }) => {
    for (const test of marks.allow ?? []) watcher?.set(test, `${prototype.constructor.name}.${property}`);
    return watcher && marks.include === 'never' ? undefined : value;
  };
  Object.assign(carrier, { [CARRIED]: marks });
  installedTransformer()?.Transform(carrier, { toPlainOnly: true })(prototype, property);
}

export function carriedBy({ transformFn }: TransformEntry): Marks | undefined {
  return Reflect.get(transformFn, CARRIED);
}

/** Runs a synchronous step, in which class-transformer leaves out what is `@Never()` and notes what is guarded. */
export function watching<Result>(guarded: Guarded | undefined, step: () => Result): Result {
  const outer = watcher;
  watcher = guarded;
  try {
    return step();
  } finally {
    watcher = outer;
  }
}
