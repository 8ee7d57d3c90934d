// Marks are noted in class-transformer too, each on a `@Transform()` that changes nothing. That is all that `PartialType()`
// and the other mapped types copy, and the only sign of an instance that a serializer makes by itself.
import { Observable } from 'rxjs';
import type { Marks } from './marks.js';
import { installedTransformer, type TransformEntry } from './transformer-storage.js';

/** The test of each `@AllowIf()` that class-transformer has come across, and the property that it guards. */
export type Guarded = Map<unknown, string>;

const CARRIED = Symbol.for('popcorn.nestjs.carried');
let watcher: { readonly guarded: Guarded | undefined } | undefined;

/** A mapped type chooses its own default set, so the marks that do only that stay behind. */
export function carry(prototype: object, property: string, marks: Marks): void {
  if (marks.defaults !== undefined || (marks.include && marks.include !== 'never')) return;
  const carrier = ({ value }: { value: unknown }) => {
    if (!watcher) return value;
    const { guarded } = watcher;
    for (const test of marks.allow ?? []) guarded?.set(test, `${prototype.constructor.name}.${property}`);
    return marks.include === 'never' || (marks.allow && !guarded) ? undefined : value;
  };
  Object.assign(carrier, { [CARRIED]: marks });
  installedTransformer()?.Transform(carrier, { toPlainOnly: true })(prototype, property);
}

export function carriedBy({ transformFn }: TransformEntry): Marks | undefined {
  return Reflect.get(transformFn, CARRIED);
}

/**
 * For a serializer, which does its work while a value is emitted. Meanwhile class-transformer leaves out what is
 * `@Never()`. What `@AllowIf()` guards is noted for core to judge, or is left out too where there is no such list.
 */
export function watched(values: Observable<unknown>, guarded?: Guarded): Observable<unknown> {
  return new Observable((subscriber) => {
    const next = (value: unknown) => {
      const outer = watcher;
      watcher = { guarded };
      try {
        subscriber.next(value);
      } finally {
        watcher = outer;
      }
    };
    return values.subscribe({ next, error: (error) => subscriber.error(error), complete: () => subscriber.complete() });
  });
}
