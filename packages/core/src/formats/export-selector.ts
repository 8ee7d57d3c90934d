import type { Selector } from '../http/selector.js';
import { MOST_OFFSET } from '../list/check-arguments.js';
import type { RouteList } from '../list/route-list.js';
import { PopcornError } from '../popcorn-error.js';
import type { Route } from '../select/place.js';
import { type Plan, planOf } from '../select/selection.js';
import { nestedFrame } from '../write/wrapper.js';
import { chooseFormat, PARAMETER } from './choose-format.js';
import { outlineOf } from './outline.js';
import type { FormatRules } from './types.js';

/** The copy of a route that reads the requests for one format. */
export interface ExportRoute extends Route {
  readonly list: RouteList;
  readonly format: FormatRules;
  /** The route that it was made from, which serves pages of JSON. */
  readonly paged: Route;
}

/** Gives each request to the selector of its format. Those have caches of their own, so no selection serves two. */
export function createExportSelector(route: Route, selectorFor: (route: Route) => Selector): Selector {
  const { formats = [] } = route.list as RouteList;
  checkRoute(route, formats);
  const selectPage = selectorFor(route);
  const selectors = new Map(formats.map((format) => [format, checked(selectorFor(exportRoute(route, format)))]));
  for (const select of selectors.values()) checkDefaults(route, select);

  return (request) => {
    const format = request && chooseFormat(formats, request, route.dialect.contentType);
    return ((format && selectors.get(format)) ?? selectPage)(request);
  };
}

function exportRoute(route: Route, format: FormatRules): ExportRoute {
  const { dialect } = route;
  const list = route.list as RouteList;
  const print = (plan: Plan) => `${PARAMETER}=${format.name}&${dialect.grammar.print(plan)}`;
  return {
    ...route,
    paged: route,
    format,
    list: { ...list, offer: { ...list.offer, limit: undefined, maxLimit: MOST_OFFSET } },
    // Requests are spelt as the dialect has it, and the answer is none of its documents.
    dialect: { ...dialect, grammar: { ...dialect.grammar, print }, frame: nestedFrame, negotiate: undefined },
  };
}

/** A selection that the format cannot hold is refused before the handler runs. */
function checked(select: Selector): Selector {
  return (request) => {
    const selection = select(request);
    outlineOf(planOf(selection) as Plan);
    return selection;
  };
}

function refusal({ list }: Route, problem: string): TypeError {
  return new TypeError(`${list?.offer.label}: ${problem}`);
}

function checkRoute(route: Route, formats: readonly FormatRules[]): void {
  const twice = formats.find(({ name }, at) => formats.findIndex((each) => each.name === name) < at);
  if (twice) throw refusal(route, `"formats" has ${twice.name}() twice.`);
  if (route.dialect.grammar.names.test(PARAMETER)) {
    throw refusal(route, `with "formats", the parameter "${PARAMETER}" cannot carry a selection too.`);
  }
  // Such a dialect settles an object's undeclared properties as it puts its document together.
  const open = route.layouts.find((layout) => layout.open && layout.identified);
  if (open) {
    throw refusal(route, `in this dialect "formats" needs closed models, and ${open.model?.name} is open.`);
  }
}

function checkDefaults(route: Route, select: Selector): void {
  try {
    select();
  } catch (error) {
    if (!(error instanceof PopcornError)) throw error;
    throw refusal(route, `its default fields cannot be exported. ${error.message} List them in "defaults".`);
  }
}
