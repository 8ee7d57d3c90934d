// Each column type of each database, with the values that are most likely to be changed or mismatched on their way.
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';

/** `values` are distinct SQL literals. `key` makes a relation of the column, and lists other spellings of them. */
const type = (column, values, { ddl, key } = {}) => ({ column, values, ddl, key });
const key = (...spellings) => ({ key: spellings });
const quoted = (...texts) => texts.map((text) => `'${text.replaceAll("'", "''")}'`);

const WHOLE = ['0', '-7', '7', '2147483647', '-2147483648'];
const WIDE = ['9007199254740993', '9007199254740992', '-9223372036854775807', '9223372036854775807', '5'];
const TEXTS = quoted('', 'a', 'B', 'é', 'Z', '{"a",b}', "it's", 'NULL', '😀', 'ｚ', '10', '9');
const FOLDED = [quoted('ada', 'Bo', 'cy'), quoted('ADA', 'bo')];
const FLOATS = ['0.1', '-1.5', '0.30000000000000004', '1e20', '3'];
const UUIDS = quoted(...['0', 'a', 'f'].map((digit) => `${digit}0000000-0000-4000-8000-00000000000${digit}`));
const TIMES = quoted('2024-05-06 07:08:09.123', '2024-05-06 07:08:09', '1999-12-31 23:59:59.999');
const DAYS = quoted('2024-02-29', '1969-12-31', '2024-03-01');
const JSONS = quoted('{"a":[1,null]}', '[]', '"text"', '"12"', '1.5', 'true');
const MOODS = ['sad', 'ok', 'glad'];

const custom = (core, dataType, conversions = {}) => core.customType({ dataType: () => dataType, ...conversions });
const cents = { fromDriver: (value) => ({ cents: value }), toDriver: ({ cents }) => cents };
const mood = pg.pgEnum('mood', MOODS);

export const postgresTypes = ({ folded, collated }) => ({
  whole: type(pg.integer, WHOLE, key()),
  small: type(pg.smallint, ['1', '-32768', '32767'], key()),
  safe: type(() => pg.bigint({ mode: 'number' }), ['9007199254740991', '1', '-1'], key()),
  wide: type(() => pg.bigint({ mode: 'bigint' }), WIDE, key()),
  exact: type(pg.numeric, ['10.50', '-0.1', '9', '12345678901234567890.0123456789'], key('10.5', '9.000')),
  rounded: type(() => pg.numeric({ mode: 'number' }), ['10.50', '0.1', '3']),
  huge: type(() => pg.numeric({ mode: 'bigint' }), [...WIDE, '123456789012345678901234567890']),
  single: type(pg.real, ['0.1', '-1.5', '16777216']),
  twice: type(pg.doublePrecision, FLOATS, key()),
  flag: type(pg.boolean, ['true', 'false'], key()),
  words: type(pg.text, [...TEXTS, "'a\\b'"], { ddl: collated, key: [] }),
  folded: type(pg.text, FOLDED[0], { ddl: folded, key: FOLDED[1] }),
  padded: type(() => pg.char({ length: 3 }), quoted('a', 'abc', 'B'), key()),
  mood: type(mood, quoted(...MOODS), key()),
  level: type(() => pg.text({ enum: MOODS }), quoted(...MOODS)),
  token: type(pg.uuid, UUIDS, key()),
  moment: type(() => pg.timestamp({ withTimezone: true }), TIMES, key("'0044-03-15 12:00:00'")),
  micro: type(
    pg.timestamp,
    quoted('2024-05-06 07:08:09.123456', '2024-05-06 07:08:09.124', '1960-01-01 00:00:00.0005'),
  ),
  stamp: type(() => pg.timestamp({ mode: 'string' }), TIMES, key()),
  zoned: type(() => pg.timestamp({ mode: 'string', withTimezone: true }), TIMES),
  day: type(pg.date, DAYS, key()),
  dated: type(() => pg.date({ mode: 'date' }), DAYS, key()),
  clock: type(pg.time, quoted('07:08:09', '07:08:09.5', '23:00:00')),
  span: type(pg.interval, quoted('1 day', '2 hours', '-3 months')),
  host: type(pg.inet, quoted('192.0.2.1', '192.0.2.0/24')),
  spot: type(pg.point, quoted('(1,2)', '(0.5,-3)')),
  doc: type(pg.jsonb, JSONS),
  bytes: type(custom(pg, 'bytea'), quoted('\\x00ff', '\\x', '\\x5c22'), key()),
  money: type(custom(pg, 'bigint', { fromDriver: (value) => ({ cents: String(value) }) }), WIDE),
  boxed: type(custom(pg, 'integer', cents), WHOLE, key()),
  texts: type(() => pg.text().array(), quoted('{}', '{a,"b,c",NULL,"NULL"}')),
  wholes: type(() => pg.integer().array(), quoted('{3,1,99,3}', '{}', '{2,NULL}')),
  wides: type(() => pg.bigint({ mode: 'bigint' }).array(), quoted('{9007199254740993}', '{}')),
  exacts: type(() => pg.numeric().array(), quoted('{1.10,2.00}', '{}')),
  moods: type(() => mood().array(), quoted('{sad,glad}', '{}')),
  grid: type(() => pg.integer().array().array(), quoted('{{1,2},{3,4}}', '{}')),
});

export const SQLITE_TYPES = {
  whole: type(lite.integer, [...WHOLE, '9007199254740991'], key()),
  exact: type(lite.numeric, ['10.50', '-0.1', '9', '0.30000000000000004'], key('9.0')),
  rounded: type(() => lite.numeric({ mode: 'number' }), FLOATS),
  twice: type(lite.real, FLOATS, key()),
  flag: type(() => lite.integer({ mode: 'boolean' }), ['1', '0'], key()),
  words: type(lite.text, [...TEXTS, "'a\\b'"], key()),
  folded: type(lite.text, FOLDED[0], { ddl: 'text collate nocase', key: FOLDED[1] }),
  level: type(() => lite.text({ enum: MOODS }), quoted(...MOODS), key()),
  seconds: type(() => lite.integer({ mode: 'timestamp' }), ['1714979289', '0', '-1'], key()),
  moment: type(() => lite.integer({ mode: 'timestamp_ms' }), ['1714979289123', '1714979289000', '-1'], key()),
  doc: type(() => lite.text({ mode: 'json' }), JSONS),
  wholes: type(() => lite.text({ mode: 'json' }), quoted('[3,1,99,3]', '[]', '[2,null]')),
  bytes: type(() => lite.blob({ mode: 'buffer' }), ["x'00ff'", "x'01'", "x'5c22'"], key()),
  wide: type(
    () => lite.blob({ mode: 'bigint' }),
    WIDE.map((digits) => `cast('${digits}' as blob)`),
    key(),
  ),
  boxed: type(custom(lite, 'integer', cents), WHOLE, key()),
};

export const MYSQL_TYPES = {
  whole: type(my.int, WHOLE, key()),
  small: type(() => my.tinyint({ unsigned: true }), ['0', '255', '7'], key()),
  wide: type(() => my.bigint({ mode: 'bigint' }), WIDE, key()),
  exact: type(
    () => my.decimal({ precision: 40, scale: 10 }),
    ['10.50', '-0.1', '12345678901234567890.0123456789'],
    key(),
  ),
  single: type(my.float, ['0.1', '-1.5', '1024']),
  twice: type(my.double, FLOATS, key()),
  flag: type(my.boolean, ['true', 'false'], key()),
  words: type(() => my.varchar({ length: 20 }), TEXTS, key()),
  folded: type(() => my.varchar({ length: 20 }), FOLDED[0], {
    ddl: 'varchar(20) character set latin1',
    key: FOLDED[1],
  }),
  mood: type(() => my.mysqlEnum(MOODS), quoted(...MOODS), key()),
  level: type(() => my.text({ enum: MOODS }), quoted(...MOODS)),
  moment: type(() => my.datetime({ fsp: 3 }), TIMES, key()),
  instant: type(() => my.timestamp({ fsp: 3 }), TIMES, { ddl: 'timestamp(3) null' }),
  stamp: type(() => my.datetime({ mode: 'string', fsp: 3 }), TIMES, key()),
  day: type(() => my.date({ mode: 'string' }), DAYS, key()),
  dated: type(my.date, DAYS, key()),
  clock: type(my.time, quoted('07:08:09', '-01:00:00', '-02:00:00', '100:00:00', '23:00:00')),
  era: type(my.year, ['1999', '2024']),
  doc: type(my.json, JSONS),
  bytes: type(custom(my, 'varbinary(8)'), ["x'00ff'", "x'01'", "x'5c22'"], key()),
  boxed: type(custom(my, 'int', cents), WHOLE, key()),
};
