import type { Untyped } from '../../driver.ts';
import { CONVERSIONS, type Dialect, type TypeName } from '../schema/column-types.ts';
import { MOODS } from '../schema/families.ts';

function transformed({ read, write }: Untyped) {
  const orNull = (convert: Untyped) => (value: unknown) =>
    value === null || value === undefined ? value : convert(value);
  return { type: 'integer', transformer: { from: orNull(read), to: orNull(write) } };
}

const SHARED = {
  whole: { type: 'integer' },
  flag: { type: 'boolean' },
  slug: { type: 'varchar' },
  words: { type: 'varchar' },
  uuid: { type: 'uuid' },
  dayText: { type: 'date' },
  coded: transformed(CONVERSIONS.coded),
  boxed: transformed(CONVERSIONS.boxed),
};

const ON_SERVERS = {
  ...SHARED,
  small: { type: 'smallint' },
  wide: { type: 'bigint' },
  exact: { type: 'decimal' },
  price: { type: 'decimal', precision: 10, scale: 2 },
  double: { type: 'double precision' },
  mood: { type: 'enum', enum: MOODS, enumName: 'mood' },
  clock: { type: 'time' },
};

export const COLUMNS: Record<Dialect, Partial<Record<TypeName, object>>> = {
  postgres: {
    ...ON_SERVERS,
    single: { type: 'real' },
    folded: { type: 'citext' },
    collated: { type: 'text' },
    padded: { type: 'char', length: 3 },
    host: { type: 'inet' },
    moment: { type: 'timestamp', precision: 3 },
    zoned: { type: 'timestamptz' },
    ancient: { type: 'timestamp', precision: 3 },
    micro: { type: 'timestamp' },
    microTwins: { type: 'timestamp' },
    doc: { type: 'jsonb' },
    quotedText: { type: 'jsonb' },
    bytes: { type: 'bytea' },
    texts: { type: 'text', array: true },
    wholes: { type: 'integer', array: true },
    holes: { type: 'integer', array: true },
    wides: { type: 'bigint', array: true },
    moods: { ...ON_SERVERS.mood, array: true },
  },
  mariadb: {
    ...ON_SERVERS,
    unsigned: { type: 'tinyint', unsigned: true },
    year: { type: 'year' },
    single: { type: 'float' },
    collated: { type: 'varchar', charset: 'latin1' },
    duration: { type: 'time' },
    moment: { type: 'datetime', precision: 3 },
    zoned: { type: 'timestamp', precision: 3 },
    micro: { type: 'datetime', precision: 6 },
    microTwins: { type: 'datetime', precision: 6 },
    doc: { type: 'json' },
    bytes: { type: 'varbinary' },
  },
  sqlite: {
    ...SHARED,
    safe: { type: 'bigint' },
    rounded: { type: 'decimal' },
    double: { type: 'real' },
    mood: { type: 'simple-enum', enum: MOODS },
    collated: { type: 'text' },
    moment: { type: 'datetime' },
    doc: { type: 'simple-json' },
    quotedNumber: { type: 'simple-json' },
    bytes: { type: 'blob' },
  },
};
