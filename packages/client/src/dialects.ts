import type { Dialect } from '@popcorn/core';
import { fieldsParameters } from './fields-parameters.js';
import { link } from './link.js';
import type { ClientOptions, Json, Parameter } from './options.js';
import { unfold } from './unfold.js';

/** Gives a key of the body, or throws because the response is of another dialect. */
export type Take = (from: Json, name: string) => Json;

interface Asked {
  readonly selection: readonly Parameter[];
  readonly hasArguments: boolean;
  readonly at: string | undefined;
}

interface ClientDialect {
  /** The query parameters for a selection. */
  ask(include: string, parameter: string | undefined): Parameter[];
  /** The payload in a body. */
  read(body: Json, take: Take, client: ClientOptions, asked: Asked): unknown;
}

const nested = (key: string): ClientDialect => ({
  ask: (include, parameter = 'include') => (include ? [[parameter, include]] : []),
  read: (body, take, { envelope }) => (envelope === false || envelope?.success ? body : take(body, key)),
});

export const DIALECTS: Readonly<Record<Dialect, ClientDialect>> = {
  popcorn: nested('Data'),
  rest: nested('data'),
  sideload: {
    ask: (include, parameter = 'fields') => fieldsParameters(include, parameter),
    read(body, take, { trees, parameter = 'fields' }, { selection, hasArguments, at }) {
      const { collection, resource, included, ...wrapper } = body ?? {};
      const found = collection ?? take(body, 'resource');
      const paths = selection.map(([name]) => name.slice(`${parameter}:`.length));
      // With arguments, a row and its copy in `included` may hold different lists.
      const rows = trees ? unfold(found, included, paths) : link(found, included, !hasArguments);
      return at ? putAt(wrapper, at.split('.'), rows) : rows;
    },
  },
};

/** Side-loading takes the rows out of their wrapper. */
function putAt(wrapper: Json, [name, ...deeper]: string[], rows: unknown): unknown {
  return name === undefined ? rows : { ...wrapper, [name]: putAt(wrapper?.[name], deeper, rows) };
}
