import { argumentParameters, listParameters } from './argument-parameters.js';
import type { Components } from './components.js';
import { formatParameters, formatsOf } from './exports.js';
import { anyOf, objectOf } from './keywords.js';
import { objectParameter, parameter, selectionParameter, textSchema } from './parameter.js';
import { type RelationPath, relationPaths } from './relation-paths.js';
import { groupBy, isPaged, type Route, sitesOf, typedSites } from './route.js';
import type { OperationOptions, Parameter } from './types.js';
import { code, describeFields, describeRoot, listing, type Text, targetOf } from './wording.js';

/** The parameters that carry a route's selection. */
export function parametersOf(components: Components, route: Route, options: OperationOptions): Parameter[] {
  const { include, header, mask, pathFields, typeFields } = route.parameters;
  const parameters: Parameter[] = [];
  if (include) parameters.push(typeFields ? relationshipsParameter(route, include) : includeParameter(route, include));
  if (include && header) {
    const text = `The same text as ${code(include)}, which wins if both are sent.`;
    parameters.push(parameter(header, 'header', [text], textSchema(route)));
  }
  if (mask) parameters.push(maskParameter(route, mask));
  if (typeFields) parameters.push(fieldsetsParameter(route, typeFields));
  if (pathFields) parameters.push(...fieldsParameters(route, pathFields));
  const formats = formatsOf(route, options);
  if (isPaged(route, options)) parameters.push(...listParameters(components, route, formats.length > 0));
  return [...parameters, ...formatParameters(formats), ...argumentParameters(components, route)];
}

// The examples of syntax hold no field names: an invented one could be a name that the model keeps secret.
function includeParameter(route: Route, name: string): Parameter {
  return selectionParameter(route, name, [
    'Chooses what the response holds. A bracket list, `[<field>,<relation>[<field>]]`, replaces the default fields. ' +
      'Dotted paths, `<relation>,<relation>.<relation>`, add to them. ' +
      '`!all` is every field of a level, `!default` its default set, and `-<field>` removes one.',
    ...describeRoot(route),
    ...describePaths(route),
  ]);
}

function maskParameter(route: Route, name: string): Parameter {
  return selectionParameter(route, name, [
    'Chooses what the response holds, as a partial-response mask: `<field>,<relation>/<field>,<relation>(<field>,<field>)`. ' +
      `\`*\` is every field of a level. It cannot be sent together with ${code(route.parameters.include ?? '')}.`,
  ]);
}

function relationshipsParameter(route: Route, name: string): Parameter {
  const text = 'The related resources to put in `included`: dotted paths of relationships, separated by commas.';
  const isResource = ({ place }: RelationPath) => sitesOf(route, place).some((site) => site.place.type !== undefined);
  return selectionParameter(route, name, [text, ...describePaths(route, isResource)]);
}

function fieldsetsParameter(route: Route, name: string): Parameter {
  const text = textSchema(route);
  const types = [...typedSites(route, route.places)].map(([type, sites]) => {
    const names = new Set(sites.flatMap(({ place }) => place.fields.map((field) => field.name)));
    return [
      type,
      { ...anyOf(text, { type: 'array', items: text }), description: listing('On offer', [...names]) },
    ] as const;
  });
  const meaning = `${code(`${name}[<type>]`)} gives the fields to write of each resource of that type, separated by commas. An empty value is none.`;
  return objectParameter(name, [meaning], objectOf(types, [], false));
}

function describePaths(route: Route, isListed = (_: RelationPath) => true): Text {
  const { paths: all, more } = relationPaths(route, route.limits.depth);
  const paths = all.filter(isListed);
  return [
    paths.length > 0 && 'Relations:',
    [...new Set(paths.map((path) => `- ${code(path.dotted)}: ${targetOf(path)}`))].join('\n'),
    more && 'Longer paths through these relations work too.',
  ];
}

function fieldsParameters(route: Route, name: string): Parameter[] {
  // The names in a parameter's value are one level deeper than its path.
  const { paths, more } = relationPaths(route, route.limits.depth - 1);
  const root = selectionParameter(route, name, [
    'Names, separated by commas, to add to the default fields. `all` is every field, and `-<field>` removes one.',
    ...describeRoot(route),
    more && `Longer ${code(`${name}:<path>`)} parameters than those listed work too.`,
  ]);
  const others = [...groupBy(paths, (path) => path.dotted)].map(([dotted, alike]) => ({
    ...selectionParameter(route, `${name}:${dotted}`, [...new Set(alike.flatMap((path) => describePath(route, path)))]),
    ...(alike.every((path) => path.field.deprecated) && { deprecated: true }),
  }));
  return [root, ...others];
}

function describePath(route: Route, path: RelationPath): Text {
  const { dotted, place, field } = path;
  const homes = sitesOf(route, place).map(({ place: { type } }) =>
    type === undefined ? 'in place' : `to ${code(`included.${type}`)}`,
  );
  return [
    `Writes ${code(dotted)} (${targetOf(path)}) ${[...new Set(homes)].join(' or ')}, with the fields named here, separated by commas. ` +
      '`all` is every field; `basic`, or an empty value, is the default set.',
    ...describeFields(route, place, field.byDefault),
  ];
}
