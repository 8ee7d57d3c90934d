// Each type of column, with the values that are most likely to be changed or mismatched on their way.
import { type FamilyName, MOODS, milliseconds } from './families.ts';

export type Dialect = 'postgres' | 'mariadb' | 'sqlite';

export interface ColumnType {
  readonly family: FamilyName;
  /** Its SQL type in each database that has it. */
  readonly sql: Readonly<Record<Dialect, string | undefined>>;
  readonly values: readonly string[];
  /** The SQL literal of a value, where that is not the family's usual one. */
  readonly literal?: (value: string, dialect: Dialect) => string;
  /** Values that the database tells apart. With them, a relation can go by this type. */
  readonly keys?: readonly string[];
  /** It can be a primary key: every collation puts `keys` in the order that Popcorn does. */
  readonly primary?: boolean;
  /** Another spelling of a key, which the database takes for the same. */
  readonly respell?: (key: string) => string;
  /** Two values lie within one millisecond, and may come in either order. */
  readonly unsortable?: boolean;
  /** The ORM converts it with the application's functions, so the description declares its field. */
  readonly transformed?: boolean;
  readonly list?: boolean;
}

type Sql = [postgres?: string | undefined, mariadb?: string | undefined, sqlite?: string | undefined];

function type(family: FamilyName, sql: Sql, values: readonly string[], more?: Partial<ColumnType>): ColumnType {
  return { family, sql: { postgres: sql[0], mariadb: sql[1], sqlite: sql[2] }, values, ...more };
}

export const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

const none = undefined;
const series = (count: number, make: (index: number) => string) => Array.from({ length: count }, (_, at) => make(at));
const primary = (keys: readonly string[]) => ({ keys, primary: true });
const list = (sql: string, values: string[], family: FamilyName = 'json') =>
  type(family, [sql], values, {
    list: true,
    literal: (json) => quoted(json.replaceAll('[', '{').replaceAll(']', '}')),
  });

// PGlite has no ICU collations.
const hasIcu = Boolean(process.env.DATABASE_URL);
const VARCHAR = 'varchar(40) character set utf8mb4';
const LATIN = 'varchar(40) character set latin1';

const WHOLE = ['0', '-7', '7', '2147483647', '-2147483648'];
const WHOLE_KEYS = [...WHOLE, ...series(17, (at) => `${at + 8}`)];
const WIDE = ['9007199254740993', '9007199254740992', '-9223372036854775807', '9223372036854775807', '5', '10'];
const EXACT = [
  '10.50',
  '-0.1',
  '9',
  '0',
  '0.00000001',
  '12345678901234567890.0123456789',
  '12345678901234567890.0123456788',
];
const SHORT = ['10.50', '-0.1', '9', '0', '100.25'];
const FLOATS = ['0.1', '-1.5', '0.30000000000000004', '0.3', '1e20', '3'];
const TEXTS = [
  '',
  'a',
  'A',
  'a ',
  'B',
  'é',
  'Z',
  '{"a",b}',
  "it's",
  'NULL',
  '😀',
  'ｚ',
  '10',
  '9',
  'a\\b',
  '5%',
  'a_b',
];
const SLUGS = series(14, (at) => `${'abcdefg'[at % 7]}x${at % 2}`);
const NAMES = ['ada', 'ADA', 'Bo', 'bo', 'cy', 'Zed'];
const FOLDED = { ...primary(SLUGS), respell: (key: string) => key.toUpperCase() };
const UUID_KEYS = [...'0159abcdef'].map((digit) => `${digit}0000000-0000-4000-8000-00000000000${digit}`);
// MariaDB sorts a UUID by its last part first.
const UUIDS = [
  'f0000000-0000-1000-8000-000000000001',
  '00000000-0000-1000-8000-00000000000a',
  ...UUID_KEYS.slice(3, 6),
];
const DAYS = ['2024-02-29', '1969-12-31', '2024-03-01', '2024-05-06', '1999-12-31'];
const SECONDS = ['2024-05-06 07:08:09', '2024-05-06 00:00:00', '2024-05-06 07:08:10', '1999-12-31 23:59:59'];
const TIMES = [...SECONDS, '2024-05-06 07:08:09.123', '2024-05-06 07:08:09.5', '1999-12-31 23:59:59.999'];
const MICROS = ['2024-05-06 07:08:09.123456', '2024-05-06 07:08:09.124', '2024-05-06 07:08:09.999999', ...SECONDS];
const TWINS = ['2024-05-06 07:08:09.123', '2024-05-06 07:08:09.123001', '2024-05-06 07:08:09.123999', ...SECONDS];
const JSONS = ['{"a":[1,null]}', '[]', '{"b":{"c":"it\'s"}}', '1.5', 'true'];
const BYTES = ['00ff', '01', '5c22', 'ff', 'fe', '2c'];
const CENTS = WHOLE.map((cents) => `{"cents":${cents}}`);

const iso = (value: string) => new Date(milliseconds(value) as number).toJSON();
const inUtc = (value: string, dialect: Dialect) => quoted(dialect === 'postgres' ? `${value}+00` : value);

export const TYPES = {
  whole: type('number', ['integer', 'int', 'integer'], WHOLE, primary(WHOLE_KEYS)),
  small: type('number', ['smallint', 'smallint'], ['1', '-32768', '32767'], { keys: ['1', '-32768', '32767'] }),
  unsigned: type('number', [none, 'tinyint unsigned'], ['0', '255', '7'], { keys: ['0', '255', '7'] }),
  year: type('number', [none, 'year'], ['1999', '2001', '2024']),
  /** 64 bits, read as a number. */
  safe: type('number', ['bigint', 'bigint', 'bigint'], ['9007199254740991', '1', '-1'], {
    keys: ['9007199254740991', '1'],
  }),
  wide: type('bigint', ['bigint', 'bigint', 'bigint'], WIDE, primary(WIDE)),
  wideBlob: type('bigint', [none, none, 'blob'], WIDE, {
    keys: WIDE,
    literal: (digits) => `cast('${digits}' as blob)`,
  }),
  huge: type('bigint', ['numeric'], [...WIDE, '123456789012345678901234567890']),
  exact: type('decimal', ['numeric', 'decimal(40,10)'], EXACT, {
    ...primary(EXACT),
    respell: (key) => (key.includes('.') ? `${key}0` : `${key}.000`),
  }),
  /** A decimal with no more digits than a float has, which is all that SQLite keeps. */
  price: type('decimal', ['numeric(10,2)', 'decimal(10,2)', 'decimal'], SHORT, primary(SHORT)),
  /** A decimal, read as a number. */
  rounded: type('number', ['numeric', none, 'decimal'], SHORT),
  single: type('number', ['real', 'float'], ['0.1', '-1.5', '1024']),
  /** A short float with values that stay the same when a driver widens them. */
  singleExact: type('number', ['real', 'float'], ['0.5', '-1.5', '1024']),
  double: type('number', ['double precision', 'double', 'real'], FLOATS, { keys: FLOATS }),
  flag: type('boolean', ['boolean', 'boolean', 'boolean'], ['true', 'false'], { keys: ['true', 'false'] }),
  mood: type('enum', ['mood', `enum(${MOODS.map(quoted)})`, 'text'], MOODS, { keys: MOODS }),
  /** An enum of which the database knows nothing. */
  moodText: type('enum', ['text', VARCHAR, 'text'], MOODS),

  slug: type('text', ['text', VARCHAR, 'text'], SLUGS.slice(0, 5), primary(SLUGS)),
  words: type('text', [hasIcu ? 'text collate "und-x-icu"' : 'text', VARCHAR, 'text'], TEXTS, {
    keys: ['', 'a', 'B', 'é', '{"a",b}', "it's", 'NULL', '😀', '10', 'a\\b'],
  }),
  /** Text whose type ignores case. */
  folded: type('text', ['citext'], NAMES, FOLDED),
  /** Text that ignores case by a collation, which only the database knows of. */
  collated: type('text', [hasIcu ? 'text collate folded' : none, LATIN, 'text collate nocase'], NAMES, FOLDED),
  padded: type('text', ['char(3)'], ['a  ', 'abc', 'B  '], { keys: ['a  ', 'abc', 'B  '] }),
  uuid: type('uuid', ['uuid', 'uuid', 'varchar'], UUIDS, primary(UUID_KEYS)),
  clock: type('text', ['time', 'time'], ['07:08:09', '00:00:00', '23:00:00']),
  duration: type('text', [none, 'time'], ['07:08:09', '-01:00:00', '-02:00:00', '100:00:00', '23:00:00']),
  interval: type('text', ['interval'], ['1 day', '02:00:00', '-3 mons']),
  host: type('text', ['inet'], ['192.0.2.10', '192.0.2.9', '192.0.2.0/24']),

  moment: type('date', ['timestamp(3)', 'datetime(3)', 'datetime'], TIMES, {
    ...primary(TIMES),
    literal: (value) => quoted(iso(value).replace('T', ' ').replace('Z', '')),
  }),
  zoned: type('date', ['timestamptz', 'timestamp(3)'], TIMES, { keys: TIMES, literal: inUtc }),
  ancient: type(
    'date',
    ['timestamp(3)'],
    ['1066-10-14 09:00:00', '1969-12-31 23:59:59.999', '9999-12-31 23:59:59.999'],
  ),
  micro: type('date', ['timestamp(6)', 'datetime(6)'], [...MICROS, '1960-01-01 00:00:00.0005']),
  microTwins: type('date', ['timestamp(6)', 'datetime(6)'], TWINS, { unsortable: true }),
  day: type('date', ['date', 'date'], DAYS, primary(DAYS)),
  isoMoment: type('date', [none, none, 'datetime'], TIMES, {
    ...primary(TIMES),
    literal: (value) => quoted(iso(value).replace('Z', '+00:00')),
  }),
  epochSeconds: type('date', [none, none, 'integer'], SECONDS, {
    keys: SECONDS,
    literal: (value) => `${(milliseconds(value) as number) / 1000}`,
  }),
  epochMilliseconds: type('date', [none, none, 'integer'], [...TIMES, '1969-12-31 23:59:59.999'], {
    ...primary(TIMES),
    literal: (value) => `${milliseconds(value)}`,
  }),
  dayText: type('dateText', ['date', 'date', 'date'], DAYS, primary(DAYS)),
  momentText: type('dateText', ['timestamp(6)', 'datetime(6)'], MICROS, primary(MICROS)),
  zonedText: type('dateText', ['timestamptz', 'timestamp(6)'], MICROS, { keys: MICROS, literal: inUtc }),
  twinsText: type('dateText', ['timestamp(6)', 'datetime(6)'], TWINS, { keys: TWINS }),

  doc: type('json', ['jsonb', 'json', 'text'], JSONS),
  quotedText: type('json', ['jsonb', 'json', 'text'], ['"text"', '""']),
  /** JSON text that would be a number if it were parsed twice. */
  quotedNumber: type('json', [none, 'json', 'text'], ['"12"', '12']),
  bytes: type('bytes', ['bytea', 'varbinary(8)', 'blob'], BYTES, { keys: BYTES }),
  point: type('json', ['point'], ['[1,2]', '[0.5,-3]'], { literal: (json) => `'(${JSON.parse(json)})'` }),
  /** Stored as 7, and read as 'k7'. */
  coded: type('text', ['integer', 'int', 'integer'], ['k9', 'k10', 'k7', 'k100'], {
    ...primary(series(12, (at) => `k${at + 101}`)),
    transformed: true,
    literal: (value) => value.slice(1),
  }),
  /** Stored as 7, and read as { cents: 7 }. */
  boxed: type('json', ['integer', 'int', 'integer'], CENTS, {
    keys: CENTS,
    transformed: true,
    literal: (json) => `${JSON.parse(json).cents}`,
  }),

  texts: list('text[]', ['[]', '["a","b,c","NULL"]']),
  wholes: list('integer[]', ['[3,1,99,3]', '[]']),
  holes: list('integer[]', ['[2,null]', '[null]']),
  wides: list('bigint[]', ['["9007199254740993"]', '[]']),
  exacts: list('numeric[]', ['["1.10","0.00000001","12345678901234567890.0123456789"]', '[]'], 'decimals'),
  moods: list('mood[]', ['["sad","glad"]', '[]']),
  grid: list('integer[][]', ['[[1,2],[3,4]]', '[]']),
} satisfies Record<string, ColumnType>;

export type TypeName = keyof typeof TYPES;

/** The application's functions for the transformed types. */
export const CONVERSIONS = {
  coded: { read: (stored: number) => `k${stored}`, write: (value: string) => Number(value.slice(1)) },
  boxed: { read: (cents: number) => ({ cents }), write: ({ cents }: { cents: number }) => cents },
};
