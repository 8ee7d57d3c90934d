import type { Column } from 'drizzle-orm';
import type { Engine } from './engine.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

export function engineOf({ columnType }: Column): Engine {
  if (columnType.startsWith('Pg') || columnType.startsWith('Gel')) return postgres;
  return columnType.startsWith('SQLite') ? sqlite : mysql;
}
