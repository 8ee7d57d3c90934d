// A neutral schema as Mongoose's models. `_id` repeats the key, a foreign key to it is a ref, and any other is a virtual.
import { fromMongoose } from '@popcorn/mongoose';
import type { Untyped } from '../../driver.ts';
import type { TypeName } from '../schema/column-types.ts';
import { MOODS, milliseconds } from '../schema/families.ts';
import { columnOf, idOf, MASK, type Relation, type Row, type Schema, type Table } from '../schema/schema.ts';
import type { Orm, Session } from './orm.ts';

/** A path's definition, and its value for a text of column-types.ts. */
const PATHS: Partial<Record<TypeName, [definition: object, read: (text: string) => unknown]>> = {
  whole: [{ type: 'Int32' }, Number],
  double: [{ type: Number }, Number],
  wide: [{ type: BigInt }, BigInt],
  exact: [{ type: 'Decimal128' }, String],
  flag: [{ type: Boolean }, (text) => text === 'true'],
  mood: [{ type: String, enum: MOODS }, String],
  slug: [{ type: String }, String],
  words: [{ type: String }, String],
  uuid: [{ type: 'UUID' }, String],
  moment: [{ type: Date }, (text) => new Date(milliseconds(text) as number)],
  doc: [{ type: 'Mixed' }, JSON.parse],
  bytes: [{ type: Buffer }, (text) => Buffer.from(text, 'hex')],
  texts: [{ type: [String] }, JSON.parse],
  wholes: [{ type: [Number] }, JSON.parse],
  exacts: [{ type: ['Decimal128'] }, JSON.parse],
};

export const mongooseOrm: Orm = {
  name: 'Mongoose',
  dialects: [],
  features: ['softDeletion', 'hooks', 'hiddenColumns', 'onlySingleKeys'],
  types: () => Object.keys(PATHS) as TypeName[],
  connect: () => Promise.reject(new Error('Mongoose has no SQL database. Use openSession.')),
};

const pathOf = (table: Table, name: string) =>
  PATHS[columnOf(table, name).type] as NonNullable<(typeof PATHS)['whole']>;

/** The column of a relation that is stored as a ref. */
const refColumn = ({ link, target }: Relation) =>
  link.by === 'key' && link.owns && link.to[0] === target.key[0] ? link.from[0] : undefined;

function valuesOf(table: Table, row: Row): Untyped {
  const read = (name: string) => (row[name] === null ? null : pathOf(table, name)[1](row[name] as string));
  const refs = table.relations.flatMap((each) => (refColumn(each) ? [[each.name, read(`${refColumn(each)}`)]] : []));
  return Object.fromEntries([
    ['_id', read(`${table.key}`)],
    ...table.columns.map(({ name }) => [name, read(name)]),
    ...refs,
  ]);
}

function modelOf(mongoose: Untyped, table: Table): Untyped {
  const schema = new mongoose.Schema(
    { _id: pathOf(table, `${table.key}`)[0] },
    { id: false, versionKey: false, minimize: false },
  );
  for (const { name, nullable, hiddenBy } of table.columns) {
    schema.add({
      [name]: { ...pathOf(table, name)[0], required: !nullable, ...(hiddenBy === 'orm' && { select: false }) },
    });
  }
  for (const relation of table.relations) {
    const { name, kind, target, link } = relation;
    const stored = refColumn(relation);
    if (stored) schema.add({ [name]: { ...pathOf(table, stored)[0], ref: target.name } });
    else if (link.by === 'key') {
      const localField = link.from[0] === table.key[0] ? '_id' : link.from[0];
      schema.virtual(name, { ref: target.name, localField, foreignField: link.to[0], justOne: kind === 'one' });
    }
  }
  if (table.softDeletes) {
    schema.pre(/^find/, function (this: Untyped) {
      this.where({ deletedAt: null });
    });
  }
  if (table.hook) {
    schema.post('find', (found: Untyped[]) => {
      for (const each of found) if (each.isPrivate) each.note = MASK;
    });
  }
  return mongoose.model(table.name, schema);
}

/** Makes a schema's collections, in which half of the nulls are missing values. */
export async function openSession(mongoose: Untyped, schema: Schema): Promise<Session> {
  const models = Object.fromEntries(schema.tables.map((table) => [table.name, modelOf(mongoose, table)]));
  for (const table of schema.tables) {
    const documents = table.rows.map((row, at) => {
      const values = Object.entries(valuesOf(table, row)).filter(([, value]) => value !== null || at % 2 === 0);
      return new models[table.name](Object.fromEntries(values)).toBSON();
    });
    await models[table.name].collection.insertMany(documents);
  }
  const entryOf = (table: Table, entry: Untyped) => ({ id: idOf(table), ...entry, omit: [...entry.omit, '_id'] });
  return {
    source: (table) => models[table.name],
    derive(description, { collation }: Untyped = {}) {
      const entries = schema.tables.map((table) => [table.name, entryOf(table, description[table.name])]);
      return (fromMongoose as Untyped)(Object.fromEntries(entries), { collation });
    },
    whereEqual: (_, column, value) => ({ [column]: value }),
    // The judges spread rows, and expect nulls, so each document that Mongoose finds is given in its plain values.
    async find(table, limit) {
      const found: Untyped[] = await models[table.name].find().sort('_id').limit(limit);
      return found.map(({ seq, note }) => ({
        ...valuesOf(table, table.rows[seq - 1] as Row),
        ...(table.hook && { note }),
      }));
    },
  };
}
