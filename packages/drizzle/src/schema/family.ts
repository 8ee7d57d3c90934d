import type { Column } from 'drizzle-orm';

/** How a database compares a column's values. */
export type Family =
  | 'integer'
  | 'decimal'
  | 'float'
  | 'boolean'
  | 'text'
  | 'enum'
  | 'uuid'
  /** A date or a timestamp that rows hold as a Date. */
  | 'instant'
  /** A date, a time or a timestamp that rows hold as text. */
  | 'timeText'
  | 'other';

const BY_TYPE: readonly (readonly [RegExp, Family])[] = [
  [/^(Pg|MySql)(Tiny|Small|Medium|Big)?(Int|Integer|Serial)(53|64)?$|^SQLiteInteger$/, 'integer'],
  [/(Numeric|Decimal)(Number|BigInt)?$/, 'decimal'],
  [/(Real|Float|Double|DoublePrecision)$/, 'float'],
  [/Boolean$/, 'boolean'],
  [/(Text|Char|Varchar)$/, 'text'],
  [/Enum(Object)?Column$/, 'enum'],
  [/UUID$/, 'uuid'],
  [/(Date|DateTime|Timestamp)$/, 'instant'],
  [/(Date|DateTime|Timestamp)String$|Time$/, 'timeText'],
];

const families = new Map<string, Family>();

export function familyOf(column: Column): Family {
  const { columnType, dataType } = column;
  if (dataType === 'custom') return isPlainText(column) ? 'text' : 'other';
  if (!families.has(columnType)) {
    families.set(columnType, BY_TYPE.find(([pattern]) => pattern.test(columnType))?.[1] ?? 'other');
  }
  return families.get(columnType) as Family;
}

/** A custom type, such as `citext`, whose values are text on both sides. */
function isPlainText(column: Column): boolean {
  return isUnconverted(column) && /^(citext|text|varchar|character varying)\b[^[]*$/i.test(column.getSQLType());
}

/** A custom type that has neither `fromDriver` nor `toDriver`. */
export function isUnconverted(column: Column): boolean {
  return !Reflect.get(column, 'mapFrom') && !Reflect.get(column, 'mapTo');
}

/** The column itself, or what an array column holds. */
export function elementOf(column: Column): Column {
  return 'baseColumn' in column ? elementOf(column.baseColumn as Column) : column;
}
