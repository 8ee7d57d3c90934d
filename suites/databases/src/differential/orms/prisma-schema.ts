// Writes schema.prisma.
import type { Dialect, TypeName } from '../schema/column-types.ts';
import { MOODS } from '../schema/families.ts';
import { type Column, columnOf, type Relation, type Schema, sqlNameOf, type Table } from '../schema/schema.ts';

const SHARED = { whole: 'Int', wide: 'BigInt', double: 'Float', flag: 'Boolean', mood: 'Mood', doc: 'Json' };
const ON_SERVERS = {
  ...SHARED,
  small: 'Int @db.SmallInt',
  exact: 'Decimal',
  price: 'Decimal @db.Decimal(10, 2)',
  slug: 'String',
  words: 'String',
  moment: 'DateTime',
  day: 'DateTime @db.Date',
};

// Prisma's schema cannot declare a collation, so `collated` is only where it is the database's usual one.
export const COLUMNS: Record<Dialect, Partial<Record<TypeName, string>>> = {
  postgres: {
    ...ON_SERVERS,
    single: 'Float @db.Real',
    folded: 'String @db.Citext',
    padded: 'String @db.Char(3)',
    uuid: 'String @db.Uuid',
    host: 'String @db.Inet',
    zoned: 'DateTime @db.Timestamptz(6)',
    ancient: 'DateTime',
    micro: 'DateTime @db.Timestamp(6)',
    microTwins: 'DateTime @db.Timestamp(6)',
    quotedText: 'Json',
    bytes: 'Bytes',
    texts: 'String[]',
    wholes: 'Int[]',
    wides: 'BigInt[]',
    exacts: 'Decimal[]',
    moods: 'Mood[]',
  },
  mariadb: {
    ...ON_SERVERS,
    unsigned: 'Int @db.UnsignedTinyInt',
    year: 'Int @db.Year',
    singleExact: 'Float @db.Float',
    collated: 'String',
    zoned: 'DateTime @db.Timestamp(3)',
    micro: 'DateTime @db.DateTime(6)',
    microTwins: 'DateTime @db.DateTime(6)',
    bytes: 'Bytes @db.VarBinary(8)',
  },
  sqlite: {
    ...SHARED,
    price: 'Decimal',
    slug: 'String',
    words: 'String',
    isoMoment: 'DateTime',
    bytes: 'Bytes',
  },
};

const PROVIDERS = { postgres: 'postgresql', mariadb: 'mysql', sqlite: 'sqlite' };

function columnLine(dialect: Dialect, schema: Schema, { name, type, nullable }: Column): string {
  const declared = COLUMNS[dialect][type]?.replace(/^\w+/, nullable ? '$&?' : '$&');
  return `${name} ${declared}${schema.naming === 'same' ? '' : ` @map("${sqlNameOf(schema, name)}")`}`;
}

function relationLines(table: Table, { name, kind, target, link }: Relation): string[] {
  if (link.by === 'through' || link.by === 'list') return [];
  if (link.by === 'junction' || !link.owns) {
    return [`${name} ${target.name}${kind === 'many' ? '[]' : '?'} @relation("${link.pair}")`];
  }
  const optional = link.from.some((each) => columnOf(table, each).nullable) ? '?' : '';
  return [
    `${name} ${target.name}${optional} @relation("${link.pair}", fields: [${link.from}], references: [${link.to}])`,
  ];
}

/** What relations refer to, and the foreign keys of one-to-one relations. */
function uniqueColumns(table: Table): string[] {
  const unique = table.relations.flatMap(({ link, target }) => {
    if (link.by !== 'key') return [];
    const isOneToOne = target.relations.some((back) => back.name === link.back && back.kind === 'one');
    return !link.owns || isOneToOne ? [`${link.from}`] : [];
  });
  return [...new Set(unique)].filter((names) => names !== `${table.key}`);
}

function modelOf(dialect: Dialect, schema: Schema, table: Table): string {
  const { name, sqlName, key, isView, columns, relations } = table;
  const isId = (column: Column) => `${key}` === column.name;
  const lines = [
    ...columns.map((each) => columnLine(dialect, schema, each) + (isId(each) ? ` @${isView ? 'unique' : 'id'}` : '')),
    ...relations.flatMap((relation) => relationLines(table, relation)),
    ...(key.length > 1 ? [`@@id([${key}])`] : []),
    ...uniqueColumns(table).map((names) => `@@unique([${names}])`),
    `@@map("${sqlName}")`,
    ...(dialect === 'postgres' ? [`@@schema("${schema.namespace ?? 'public'}")`] : []),
  ];
  return block(`${isView ? 'view' : 'model'} ${name}`, lines);
}

const block = (title: string, lines: string[]) => `${title} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;

/** Further lines for two blocks of the schema. */
export interface Settings {
  readonly datasource?: readonly string[];
  readonly generator?: readonly string[];
}

export function prismaSchema(dialect: Dialect, schemas: readonly Schema[], settings: Settings): string {
  const { datasource = [], generator = [] } = settings;
  const onPostgres = (...lines: string[]) => (dialect === 'postgres' ? lines : []);
  const namespaces = ['public', ...schemas.flatMap(({ namespace }) => namespace ?? [])];
  return [
    block('datasource db', [
      `provider = "${PROVIDERS[dialect]}"`,
      ...onPostgres(`schemas = ${JSON.stringify(namespaces)}`),
      ...datasource,
    ]),
    block('generator client', [
      'provider = "prisma-client"',
      'output = "./client"',
      'importFileExtension = "ts"',
      ...generator,
    ]),
    block('generator popcorn', ['provider = "popcorn-prisma"', 'output = "./popcorn.ts"']),
    block('enum Mood', [...MOODS, ...onPostgres('@@map("mood")', '@@schema("public")')]),
    ...schemas.flatMap((schema) => schema.tables.map((table) => modelOf(dialect, schema, table))),
  ].join('\n');
}
