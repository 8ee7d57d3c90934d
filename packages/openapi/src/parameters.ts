import { type Model, PopcornError } from '@popcorn/core';
import { type RelationPath, relationPaths } from './relation-paths.js';
import type { Route } from './route.js';
import { offeredFields, type Scope, scopeOf } from './scope.js';
import type { Parameter } from './types.js';

/** The parameters that carry a route's selection. */
export function parametersOf(route: Route): Parameter[] {
  return route.options.dialect === 'sideload' ? fieldsParameters(route) : includeParameters(route);
}

// The examples of syntax hold no field names: an invented one could be a name that the model keeps secret.
function includeParameters(route: Route): Parameter[] {
  const { paths, more } = pathsOf(route, route.options.limits.depth);
  const text = [
    'Chooses what the response holds. A bracket list, `[<field>,<relation>[<field>]]`, replaces the default fields. ' +
      'Dotted paths, `<relation>,<relation>.<relation>`, add to them. ' +
      '`!all` is every field of a level, `!default` its default set, and `-<field>` removes one.',
    ...describeRoot(route),
    paths.length > 0 && 'Relations:',
    paths.map((path) => `- ${code(path.names.join('.'))}: ${targetOf(path)}`).join('\n'),
    more && 'Longer paths through these relations work too.',
  ];
  return [
    parameter(route, 'include', 'query', text),
    parameter(route, 'Popcorn-Include', 'header', ['The same text as `include`, which wins if both are sent.']),
  ];
}

function fieldsParameters(route: Route): Parameter[] {
  // The names in a parameter's value are one level deeper than its path.
  const { paths, more } = pathsOf(route, route.options.limits.depth - 1);
  const root = parameter(route, 'fields', 'query', [
    'Names, separated by commas, to add to the default fields. `all` is every field, and `-<field>` removes one.',
    ...describeRoot(route),
    more && 'Longer `fields:<path>` parameters than those listed work too.',
  ]);
  return [root, ...paths.flatMap((path) => pathParameter(route, path) ?? [])];
}

function pathParameter(route: Route, path: RelationPath): Parameter | undefined {
  const dotted = path.names.join('.');
  const { model, scope, field } = path;
  const basic = selectIfAllowed(route, `fields:${encodeURIComponent(dotted)}=`);
  if (!basic) return undefined;
  const where = model.id === undefined ? 'in place' : `to ${code(`included.${model.name}`)}`;
  return {
    ...parameter(route, `fields:${dotted}`, 'query', [
      `Writes ${code(dotted)} (${targetOf(path)}) ${where}, with the fields named here, separated by commas. ` +
        '`all` is every field; `basic`, or an empty value, is the default set.',
      ...describeFields(model, scope, (name) => basic.has(`${dotted}.${name}`)),
    ]),
    ...(field.options.deprecated && { deprecated: true }),
  };
}

/** A route's limits may be too tight for a path, which is then not a parameter of it. */
function selectIfAllowed(route: Route, query: string): ReturnType<Route['select']> | undefined {
  try {
    return route.select({ query });
  } catch (error) {
    if (error instanceof PopcornError) return undefined;
    throw error;
  }
}

function pathsOf({ model, options }: Route, depth: number): ReturnType<typeof relationPaths> {
  if (!model) return { paths: [], more: false };
  return relationPaths(model, scopeOf(options.relations), Math.min(depth, options.limits.relations));
}

function describeRoot(route: Route): string[] {
  const { model, options } = route;
  if (!model) return ['Any property of the response can be named.'];
  const bare = route.select();
  return [
    ...describeFields(model, scopeOf(options.relations), (name) => bare.has(name)),
    options.unknownFields === 'reject' ? 'An unknown name is refused.' : 'An unknown name is skipped.',
  ];
}

/** The defaults come from a real selection, never from the text of `defaults`, which may name a hidden field. */
function describeFields(model: Model, scope: Scope, isDefault: (name: string) => boolean): string[] {
  const names = offeredFields(model, scope).map(([name]) => name);
  const line = (label: string, listed: string[]) =>
    listed.length > 0 ? `${label}: ${listed.map(code).join(', ')}.` : '';
  return [
    line('By default', names.filter(isDefault)),
    line(
      'On request',
      names.filter((name) => !isDefault(name)),
    ),
    model.open ? 'Other properties of the data can be named too.' : '',
  ];
}

function targetOf({ field, model }: RelationPath): string {
  return { one: '', many: 'list of ', map: 'map of ' }[field.kind] + code(model.name);
}

function parameter({ options }: Route, name: string, where: Parameter['in'], text: (string | false)[]): Parameter {
  const { length } = options.limits;
  return {
    name,
    in: where,
    required: false,
    description: text.filter(Boolean).join('\n\n'),
    schema: { type: 'string', ...(Number.isFinite(length) && { maxLength: Math.floor(length) }) },
  };
}

/** A name as a Markdown code span, whatever backticks it holds. */
function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : `\`${text}\``;
}
