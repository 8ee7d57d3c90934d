import { readFileSync } from 'node:fs';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import * as orm from 'typeorm';
import type { Untyped } from '../../driver.ts';
import type { Dialect, TypeName } from '../schema/column-types.ts';
import { columnOf, MASK, type Relation, type Schema, snakeCase, sqlNameOf, type Table } from '../schema/schema.ts';
import type { SqlDatabase } from '../sql.ts';
import type { Orm } from './orm.ts';
import { COLUMNS } from './typeorm-columns.ts';

class SnakeCase extends orm.DefaultNamingStrategy {
  override columnName(property: string, given: string | undefined): string {
    return given ?? snakeCase(property);
  }
}

/** As applications write it: it masks nothing if `isPrivate` was not fetched. */
function mask(row: Untyped): void {
  if (row.isPrivate) row.note = MASK;
}

/** A class for each table, with the decorators called as the compiler would call them. */
function entitiesOf(dialect: Dialect, schema: Schema): Record<string, Untyped> {
  const entities = Object.fromEntries(schema.tables.map(({ name }) => [name, { [name]: class {} }[name] as Untyped]));

  function relationDecorators(table: Table, { kind, target, link }: Relation): PropertyDecorator[] {
    if (link.by === 'through' || link.by === 'list') return [];
    const sides = [() => entities[target.name], (row: Untyped) => row[link.back]] as const;
    if (link.by === 'junction') {
      const joinColumn = { name: 'A', referencedColumnName: table.key[0] };
      const inverseJoinColumn = { name: 'B', referencedColumnName: target.key[0] };
      const options: Untyped = { name: `_${link.pair}`, schema: schema.namespace, joinColumn, inverseJoinColumn };
      return [orm.ManyToMany(...sides), ...(link.owns ? [orm.JoinTable(options)] : [])];
    }
    if (!link.owns) return [kind === 'many' ? orm.OneToMany(...sides) : orm.OneToOne(...sides)];
    const isOneToOne = target.relations.some((back) => back.name === link.back && back.kind === 'one');
    // TypeORM refuses a required relation that has a view at either end.
    const nullable = table.isView || target.isView || link.from.some((name) => columnOf(table, name).nullable);
    const columns = link.from.map((name, at) => ({
      name: sqlNameOf(schema, name),
      referencedColumnName: `${link.to[at]}`,
    }));
    return [(isOneToOne ? orm.OneToOne : orm.ManyToOne)(...sides, { nullable }), orm.JoinColumn(columns)];
  }

  for (const table of schema.tables) {
    const entity = entities[table.name];
    for (const { name, type, nullable, hiddenBy } of table.columns) {
      if (hiddenBy === 'undeclared') continue;
      const options: Untyped = {
        ...COLUMNS[dialect][type],
        ...(schema.naming === 'mapped' && { name: sqlNameOf(schema, name) }),
        nullable,
        primary: table.key.includes(name),
        select: hiddenBy !== 'orm',
      };
      (name === 'deletedAt' ? orm.DeleteDateColumn(options) : orm.Column(options))(entity.prototype, name);
    }
    for (const relation of table.relations) {
      for (const decorate of relationDecorators(table, relation)) decorate(entity.prototype, relation.name);
    }
    if (table.hook === 'method') {
      entity.prototype.maskNote = function () {
        mask(this);
      };
      orm.AfterLoad()(entity.prototype, 'maskNote');
    }
    const options: Untyped = { name: table.sqlName, schema: schema.namespace };
    if (table.hasDefaultOrder) options.orderBy = { rank: 'DESC' };
    (table.isView ? orm.ViewEntity(options) : orm.Entity(options))(entity);
  }
  return entities;
}

function connectionOptions({ dialect, url, connections }: SqlDatabase): Untyped {
  if (dialect === 'sqlite') return { type: 'sqljs', database: readFileSync(url) };
  return { type: dialect, url, poolSize: connections, timezone: 'Z', installExtensions: false };
}

export const typeOrm: Orm = {
  name: 'TypeORM',
  dialects: ['postgres', 'mariadb', 'sqlite'],
  features: [
    'namespaces',
    'views',
    'defaultOrders',
    'softDeletion',
    'hooks',
    'hiddenColumns',
    'keysWithoutProperty',
    'junctions',
    'collatedKeys',
    'keysOnViews',
    'nullLists',
  ],
  types: (dialect) => Object.keys(COLUMNS[dialect]) as TypeName[],
  connect: async (database, _, log) => ({
    async open(schema) {
      const entities = entitiesOf(database.dialect, schema);
      const dataSource = await new orm.DataSource({
        ...connectionOptions(database),
        ...(schema.naming === 'snake' && { namingStrategy: new SnakeCase() }),
        entities: Object.values(entities),
        logger: { logQuery: log, logQueryError() {}, logQuerySlow() {}, log() {} },
      }).initialize();
      for (const { name, hook } of schema.tables) {
        if (hook === 'subscriber') dataSource.subscribers.push({ listenTo: () => entities[name], afterLoad: mask });
      }
      return {
        source: (table) => entities[table.name],
        derive: (description, options) =>
          fromTypeOrm(dataSource, description, {
            ...options,
            ...(schema.dbFromContext && { db: () => dataSource.manager }),
          }) as Untyped,
        whereEqual: (_, column, value) => ({ [column]: value }),
        find(table, take, pushed) {
          const repository = dataSource.getRepository(entities[table.name]);
          const order: Untyped = Object.fromEntries(table.key.map((name) => [name, 'ASC']));
          return repository.find({ ...(pushed && pushDown(repository, pushed.selection)), order, take });
        },
        ...(database.dialect === 'sqlite' && { changeCopy: (sql: string) => dataSource.query(sql) }),
        close: () => dataSource.destroy(),
      };
    },
    close() {},
  }),
};
