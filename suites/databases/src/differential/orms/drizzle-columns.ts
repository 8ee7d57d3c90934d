import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import type { Untyped } from '../../driver.ts';
import { CONVERSIONS, type Dialect, type TypeName } from '../schema/column-types.ts';
import { MOODS } from '../schema/families.ts';

/** It takes the column's name, which is empty where Drizzle's `casing` is to give it. */
type Builder = (name: string) => Untyped;

const configured =
  (builder: Untyped, config: object): Builder =>
  (name) =>
    builder(name, config);
const custom = (core: Untyped, type: string, more?: object): Builder =>
  core.customType({ dataType: () => type, ...more });

function transformed(core: Untyped) {
  const of = ({ read, write }: Untyped) => custom(core, 'integer', { fromDriver: read, toDriver: write });
  return { coded: of(CONVERSIONS.coded), boxed: of(CONVERSIONS.boxed) };
}

const mood = pg.pgEnum('mood', MOODS);
const varchar = configured(my.varchar, { length: 40 });

export const COLUMNS: Record<Dialect, Partial<Record<TypeName, Builder>>> = {
  postgres: {
    whole: pg.integer,
    small: pg.smallint,
    safe: configured(pg.bigint, { mode: 'number' }),
    wide: configured(pg.bigint, { mode: 'bigint' }),
    huge: configured(pg.numeric, { mode: 'bigint' }),
    exact: pg.numeric,
    price: configured(pg.numeric, { precision: 10, scale: 2 }),
    rounded: configured(pg.numeric, { mode: 'number' }),
    single: pg.real,
    double: pg.doublePrecision,
    flag: pg.boolean,
    mood,
    moodText: configured(pg.text, { enum: MOODS }),
    slug: pg.text,
    words: pg.text,
    folded: custom(pg, 'citext'),
    collated: pg.text,
    padded: configured(pg.char, { length: 3 }),
    uuid: pg.uuid,
    clock: pg.time,
    interval: pg.interval,
    host: pg.inet,
    moment: configured(pg.timestamp, { precision: 3 }),
    zoned: configured(pg.timestamp, { withTimezone: true }),
    ancient: configured(pg.timestamp, { precision: 3 }),
    micro: pg.timestamp,
    microTwins: pg.timestamp,
    day: configured(pg.date, { mode: 'date' }),
    dayText: pg.date,
    momentText: configured(pg.timestamp, { mode: 'string' }),
    zonedText: configured(pg.timestamp, { mode: 'string', withTimezone: true }),
    twinsText: configured(pg.timestamp, { mode: 'string' }),
    doc: pg.jsonb,
    quotedText: pg.jsonb,
    bytes: custom(pg, 'bytea'),
    point: pg.point,
    ...transformed(pg),
    texts: (name) => pg.text(name).array(),
    wholes: (name) => pg.integer(name).array(),
    wides: (name) => pg.bigint(name, { mode: 'bigint' }).array(),
    exacts: (name) => pg.numeric(name).array(),
    moods: (name) => mood(name).array(),
    grid: (name) => pg.integer(name).array().array(),
  },
  mariadb: {
    whole: my.int,
    small: my.smallint,
    unsigned: configured(my.tinyint, { unsigned: true }),
    year: my.year,
    safe: configured(my.bigint, { mode: 'number' }),
    wide: configured(my.bigint, { mode: 'bigint' }),
    exact: configured(my.decimal, { precision: 40, scale: 10 }),
    price: configured(my.decimal, { precision: 10, scale: 2 }),
    single: my.float,
    double: my.double,
    flag: my.boolean,
    mood: (name) => my.mysqlEnum(name, MOODS),
    moodText: configured(my.varchar, { length: 40, enum: MOODS }),
    slug: varchar,
    words: varchar,
    collated: varchar,
    clock: my.time,
    duration: my.time,
    moment: configured(my.datetime, { fsp: 3 }),
    zoned: configured(my.timestamp, { fsp: 3 }),
    micro: configured(my.datetime, { fsp: 6 }),
    microTwins: configured(my.datetime, { fsp: 6 }),
    day: my.date,
    dayText: configured(my.date, { mode: 'string' }),
    momentText: configured(my.datetime, { mode: 'string', fsp: 6 }),
    zonedText: configured(my.timestamp, { mode: 'string', fsp: 6 }),
    twinsText: configured(my.datetime, { mode: 'string', fsp: 6 }),
    doc: my.json,
    quotedText: my.json,
    bytes: custom(my, 'varbinary(8)'),
    ...transformed(my),
  },
  sqlite: {
    whole: lite.integer,
    safe: lite.integer,
    wideBlob: configured(lite.blob, { mode: 'bigint' }),
    price: lite.numeric,
    rounded: configured(lite.numeric, { mode: 'number' }),
    double: lite.real,
    flag: configured(lite.integer, { mode: 'boolean' }),
    mood: configured(lite.text, { enum: MOODS }),
    slug: lite.text,
    words: lite.text,
    collated: lite.text,
    epochSeconds: configured(lite.integer, { mode: 'timestamp' }),
    epochMilliseconds: configured(lite.integer, { mode: 'timestamp_ms' }),
    doc: configured(lite.text, { mode: 'json' }),
    quotedText: configured(lite.text, { mode: 'json' }),
    quotedNumber: configured(lite.text, { mode: 'json' }),
    bytes: configured(lite.blob, { mode: 'buffer' }),
    ...transformed(lite),
  },
};
