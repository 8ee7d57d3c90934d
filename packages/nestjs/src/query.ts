// A strict pipe refuses a query with keys that its DTO or schema does not know, and Popcorn's are none of its business.
import { readsParameter } from '@popcorn/core/adapter';
import type { Visit } from './visit.js';

interface ValidatorStorage {
  getTargetValidationMetadatas(
    type: object,
    schema: string,
    always: true,
    strictGroups: false,
  ): { propertyName: string }[];
}

/** Takes Popcorn's parameters off the list of the query's keys. `@Query('include')` can still read them. */
export function hideParameters({ route, request, exchange }: Visit): void {
  if (route.queryTypes.length === 0) return;
  const query: object = Reflect.get(request, 'query') ?? {};
  const ours = Object.keys(query).filter((key) => readsParameter(exchange.endpoint, key));
  const hidden = ours.filter((key) => !route.queryTypes.some((type) => validates(type, key)));
  if (hidden.length === 0) return;
  for (const key of hidden) Object.defineProperty(query, key, { enumerable: false });
  // Express parses the query anew each time that it is read.
  Object.defineProperty(request, 'query', { value: query, configurable: true, enumerable: true, writable: true });
}

/** A DTO that declares the parameter gets it, as it did before. */
function validates(type: object, key: string): boolean {
  if (typeof type !== 'function') return false;
  const storage: ValidatorStorage | undefined = Reflect.get(globalThis, 'classValidatorMetadataStorage');
  const rules = storage?.getTargetValidationMetadatas(type, '', true, false) ?? [];
  return (
    rules.some(({ propertyName }) => propertyName === key) || Reflect.hasMetadata('design:type', type.prototype, key)
  );
}
