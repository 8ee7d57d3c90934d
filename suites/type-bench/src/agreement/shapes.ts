// A type and a set of values are compared as sorted lines such as `.items[].sku: string` and `.notes: absent`.
// The members of a union are kept apart, as in `.owner<a>.name: string`.
import ts from 'typescript';

/** How many levels of objects are compared. */
export const DEPTH = 4;
/** The sample value of what no model describes, and the sample key of a map. */
export const OPAQUE = 'opaque';
export const MAP_KEY = 'mapKey';

/** What an open model lets through of the sample rows without being asked. */
const UNDECLARED = ['extra', 'denied', 'key', 'ee', 'nn', 'kind', 'whoops'];

type Row = Record<string, unknown>;

const isUnsorted = (path: string, depth: number) => depth < DEPTH && !path.endsWith('>');

export function shapeOfValues(values: readonly unknown[], path = '', depth = 0): string[] {
  const lines = new Set<string>();
  const held = new Map<string, unknown[]>();
  const hold = (sign: string, ...inner: unknown[]) => (held.get(sign) ?? held.set(sign, []).get(sign))?.push(...inner);
  const rows: Row[] = [];
  for (const value of values) {
    const row = value as Row;
    if (value === undefined) lines.add(`${path}: absent`);
    else if (value === null) lines.add(`${path}: null`);
    else if (typeof value !== 'object')
      lines.add(`${path}: ${value === OPAQUE ? 'unknown' : value === 'on' ? value : typeof value}`);
    else if (Array.isArray(value)) hold('[]', ...value);
    else if (MAP_KEY in row) hold('{}', row[MAP_KEY]);
    else if (row.$ref) lines.add(`${path}: $ref`);
    else if (row.kind && row.kind !== OPAQUE && isUnsorted(path, depth)) hold(`<${row.kind}>`, row);
    else rows.push(row);
  }
  for (const [sign, inner] of held) for (const line of shapeOfValues(inner, path + sign, depth)) lines.add(line);
  // `unknown` takes in `null`.
  if (lines.has(`${path}: unknown`)) lines.delete(`${path}: null`);
  if (rows.length === 0) return [...lines].sort();

  lines.add(`${path}: object`);
  const names = new Set(depth < DEPTH ? rows.flatMap(Object.keys) : []);
  if (names.has('extra')) lines.add(`${path}: open`);
  const below = [...names].flatMap((name) => {
    const inner = rows.map((row) => row[name]);
    const passed = names.has('extra') && UNDECLARED.includes(name);
    return passed ? [] : shapeOfValues(inner, `${path}.${name}`, depth + 1);
  });
  return [...lines, ...below].sort();
}

export function shapeOfType(checker: ts.TypeChecker, whole: ts.Type, path = '', depth = 0): string[] {
  const lines = (whole.isUnion() ? whole.types : [whole]).flatMap((type): string[] => {
    if (type.flags & ts.TypeFlags.Undefined) return [];
    if (type.flags & ts.TypeFlags.BooleanLiteral) return [`${path}: boolean`];
    if (type.isStringLiteral()) return [`${path}: ${type.value === 'on' ? 'on' : 'string'}`];
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return [`${path}: ${checker.typeToString(type)}`];
    if (checker.isArrayType(type))
      return shapeOfType(checker, type.getNumberIndexType() as ts.Type, `${path}[]`, depth);
    if (type.getProperty('$ref')) return [`${path}: $ref`];
    const by = type.getProperty('kind');
    const member = by && checker.getTypeOfSymbol(by);
    if (member?.isStringLiteral() && isUnsorted(path, depth))
      return shapeOfType(checker, type, `${path}<${member.value}>`, depth);
    const index = type.getStringIndexType();
    if (index && !(index.flags & ts.TypeFlags.Unknown)) return shapeOfType(checker, index, `${path}{}`, depth);
    if (depth === DEPTH) return [`${path}: object`];

    const below = type.getProperties().flatMap((property) => {
      const value = checker.getTypeOfSymbol(property);
      if (index && UNDECLARED.includes(property.name) && value.flags & ts.TypeFlags.Unknown) return [];
      const inner = `${path}.${property.name}`;
      const absent = property.flags & ts.SymbolFlags.Optional ? [`${inner}: absent`] : [];
      return [...absent, ...shapeOfType(checker, value, inner, depth + 1)];
    });
    return [`${path}: object`, ...(index ? [`${path}: open`] : []), ...below];
  });
  return [...new Set(lines)].sort();
}
