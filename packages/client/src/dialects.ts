import type { Dialect } from '@popcorn/core';
import { fieldsParameters } from './fields-parameters.js';
import { link } from './link.js';
import type { ClientOptions, Json, Parameter } from './options.js';
import { unfold } from './unfold.js';

/** Gives a key of the body, or throws because the response is of another dialect. */
export type Take = (from: Json, name: string) => Json;

interface ClientDialect {
  /** The query parameters for a selection. */
  ask(include: string, parameter: string | undefined): Parameter[];
  /** The payload in a body. */
  read(body: Json, take: Take, client: ClientOptions, asked: readonly Parameter[], at: string | undefined): unknown;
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
    read(body, take, { trees, parameter = 'fields' }, asked, at) {
      const { collection, resource, included, ...wrapper } = body ?? {};
      const found = collection ?? take(body, 'resource');
      const paths = asked.map(([name]) => name.slice(`${parameter}:`.length));
      const rows = trees ? unfold(found, included, paths) : link(found, included);
      return at ? putAt(wrapper, at.split('.'), rows) : rows;
    },
  },
};

/** Side-loading takes the rows out of their wrapper. */
function putAt(wrapper: Json, [name, ...deeper]: string[], rows: unknown): unknown {
  return name === undefined ? rows : { ...wrapper, [name]: putAt(wrapper?.[name], deeper, rows) };
}
