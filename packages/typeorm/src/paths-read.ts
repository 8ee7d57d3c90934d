import type { SelectionView } from '@popcorn/core';
import { columnsRead } from '@popcorn/core/orm';
import type { EntityTable } from './table.js';

/** The property paths to select. Without its primary key, TypeORM cannot tell one row from the next. */
export function pathsRead(table: EntityTable, selection: SelectionView): string[] {
  const { metadata, columns, paths } = table;
  const also = readUnannounced(table, selection).filter((name) => !columns.get(name)?.hiddenBy);
  const identifying = [...metadata.primaryColumns, metadata.discriminatorColumn ?? []].flat();
  const read = new Set([
    ...identifying.map((each) => each.propertyPath),
    ...columnsRead(table, selection, also).flatMap((each) => paths.get(each) ?? []),
  ]);
  if (read.size > 0) return [...read];
  // A view may have no key, and an empty selection would mean every column.
  const any = metadata.columns.find((each) => each.isSelect);
  return any ? [any.propertyPath] : [];
}

function readUnannounced({ metadata, columns, initialised }: EntityTable, selection: SelectionView): readonly string[] {
  // An @AfterLoad method may read any column.
  if (metadata.afterLoadListeners.length > 0) return [...columns.keys()];
  if (initialised.length === 0) return [];
  // An `allow` that declares no `needs` is stopped when it reads what is missing, but would believe an initial value.
  const fields = Object.values(selection?.model?.fields ?? {});
  return fields.some(({ options }) => options.allow && !options.needs) ? initialised : [];
}
