import type { Column, Relation, Schema, Table } from './schema.ts';

/** The settings that are on, as in `(guarded, hiddenBy: "orm")`. */
function settings(given: object): string {
  const on = Object.entries(given).filter(([, value]) => value && JSON.stringify(value) !== '{}');
  const texts = on.map(([name, value]) => (value === true ? name : `${name}: ${JSON.stringify(value)}`));
  return texts.length > 0 ? ` (${texts.join(', ')})` : '';
}

const printColumn = ({ name, type, nullable, ...rest }: Column) =>
  `${name}: ${type}${nullable ? '?' : ''}${settings(rest)}`;

function printRelation({ name, kind, target, link, ...rest }: Relation): string {
  const start = `${name}: ${kind} ${target.name}`;
  if (link.by === 'key') return `${start} by ${link.from} = ${link.to}${settings(rest)}`;
  if (link.by === 'list') return `${start} by the list in picks${settings(rest)}`;
  if (link.by === 'junction') return `${start} by _${link.pair}${settings(rest)}`;
  return `${start} through ${link.steps.map((step) => step.name).join('.')}${settings(rest)}`;
}

function printTable({ name, sqlName: _, key, columns, relations, computed, rows, ...rest }: Table): string[] {
  return [
    `  ${name}, ${rows.length} rows, key ${key}${settings(rest)}`,
    `    ${columns.map(printColumn).join('; ')}`,
    ...relations.map((relation) => `    ${printRelation(relation)}`),
    ...computed.map(
      (each) => `    ${each.name}: needs ${[...each.path, each.column].map((step) => step.name).join('.')}`,
    ),
  ];
}

/** A schema in a few lines, for the report of a failure. */
export function printSchema({ name, tables, ...rest }: Schema): string {
  return [name + settings(rest), ...tables.flatMap(printTable)].join('\n');
}
