import type { ListOptions } from '../list/route-list.js';
import type { Mistake, Refuse } from './mistake.js';
import type { ListFault } from './name-fault.js';

/**
 * Infers a route's `list`, and refuses the names in it that the model lacks or hides.
 *
 * @example
 * function popcorn<M, const List extends ListOptions>(model: M, options?: Options & CheckedList<M, List>) {}
 */
export interface CheckedList<M, List> {
  readonly list?: List & NoInfer<Refuse<ListFaults<M, List>, Mistake<ListFaults<M, List>>>>;
}

export type ListFaults<M, List> = List extends object
  ? {
      [Option in keyof List]-?: Option extends keyof ListOptions
        ? ListFault<M, Option, List[Option]>
        : `There is no option '${Option & string}'`;
    }[keyof List] &
      string
  : never;
