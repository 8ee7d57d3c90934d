export const STRAY = 'UNDECLARED';

const SCALARS = { string: 'text', integer: 1, number: 1.5, boolean: true };

/**
 * A row for an OpenAPI 3.0 schema, made without the package's own reader. `turn` picks the member of each union.
 * With `stray`, every object that lists its properties gets one more.
 */
export function sample(document, schema, { turn = 0, stray = false } = {}) {
  const resolve = (node) => (node.$ref ? resolve(document.components.schemas[node.$ref.split('/').pop()]) : node);

  const flatten = (given) => {
    const { allOf = [], oneOf, anyOf, ...own } = resolve(given);
    const members = oneOf ?? anyOf ?? [];
    const chosen = members.length > 0 ? [members[turn % members.length]] : [];
    return [...allOf, ...chosen].map(flatten).reduce(merge, own);
  };
  const merge = (a, b) => {
    const properties = { ...a.properties };
    for (const [name, node] of Object.entries(b.properties ?? {})) {
      properties[name] = properties[name] ? { allOf: [properties[name], node] } : node;
    }
    const values = a.enum && b.enum && { enum: a.enum.filter((value) => b.enum.includes(value)) };
    return { ...a, ...b, ...values, ...((a.properties || b.properties) && { properties }) };
  };

  const make = (given, above) => {
    if (given.$ref && above.includes(given.$ref)) return undefined;
    const path = given.$ref ? [...above, given.$ref] : above;
    const { type, enum: values, properties, additionalProperties: held, items } = flatten(given);
    if (values) return values[0];
    if (type in SCALARS) return SCALARS[type];
    if (type === 'array') return [make(items ?? {}, path)].filter((item) => item !== undefined);
    if (properties && (Object.keys(properties).length > 0 || !held)) {
      const entries = Object.entries(properties).map(([name, node]) => [name, make(node, path)]);
      return { ...Object.fromEntries(entries), ...(stray && { [STRAY]: STRAY }) };
    }
    if (held) return { key: make(held === true ? {} : held, path) };
    return type === 'object' ? {} : 'anything';
  };
  return make(schema, []);
}
