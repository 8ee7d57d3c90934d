import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { visitOf } from './visit.js';

const selection = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const visit = visitOf(context);
  if (visit) return visit.exchange.selection;
  const name = `${context.getClass().name}.${context.getHandler().name}()`;
  throw new TypeError(`${name} takes @Include(), but Popcorn does not serve it. Add @UsePopcorn() to an HTTP route.`);
});

/**
 * Gives the handler the request's validated selection.
 *
 * @example
 * list(@Include() selection: Selection) { return this.orders.findAll({ withItems: selection.has('items') }); }
 */
export function Include(): ParameterDecorator {
  return selection();
}
