// An ORM's `toJSON` flattens related entities into plain objects, without asking their classes.
import { Collection, Connection, DatabaseDriver, EntitySchema, MikroORM, Platform } from '@mikro-orm/core';
import { UseInterceptors } from '@nestjs/common';
import { Never, PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Transform } from 'class-transformer';
import { map } from 'rxjs';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { expect, test } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

const secrets = { name: 'Ada', password: SECRET, salt: SECRET };

function decorate({ prototype }) {
  Never()(prototype, 'password');
  Exclude()(prototype, 'salt');
  Transform(({ value }) => `${value}!`)(prototype, 'name');
}

function fromSequelize() {
  // No driver, and so no connection: instances are built as a query would build them.
  const options = { sequelize: new Sequelize({ dialect: 'sqlite', dialectModule: {} }), timestamps: false };
  class Person extends Model {}
  class Team extends Model {}
  Person.init({ name: DataTypes.STRING, password: DataTypes.STRING, salt: DataTypes.STRING }, options);
  Team.init({}, options);
  const include = [Team.belongsTo(Person, { as: 'lead' }), Team.hasMany(Person, { as: 'members' })];
  decorate(Person);
  return {
    Team,
    team: Team.build({ id: 1, lead: { id: 1, ...secrets }, members: [{ id: 2, ...secrets }] }, { include }),
  };
}

function fromMikroOrm() {
  class NoDriver extends DatabaseDriver {
    platform = new Platform();
    connection = new Connection(this.config);
  }
  class Person {}
  class Team {
    members = new Collection(this);
  }
  const [id, text] = [{ type: 'number', primary: true }, { type: 'string' }];
  const entities = [
    new EntitySchema({ class: Person, properties: { id, name: text, password: text, salt: text } }),
    new EntitySchema({
      class: Team,
      properties: {
        id,
        lead: { kind: 'm:1', entity: 'Person', ref: true },
        members: { kind: 'm:n', entity: 'Person' },
      },
    }),
  ];
  decorate(Person);
  const { em } = MikroORM.initSync({ entities, driver: NoDriver, clientUrl: 'none://127.0.0.1/none', connect: false });
  const team = em.fork().create(Team, { id: 1, lead: { id: 1, ...secrets }, members: [{ id: 2, ...secrets }] });
  team.members.populated();
  return { Team, team };
}

onEachPlatform(({ route }) => {
  test('marks hold for an entity that a toJSON copies under another name', async () => {
    class Person {}
    class Note {
      author = Object.assign(new Person(), { id: 1, ...secrets });
      toJSON() {
        return { by: { ...this.author } };
      }
    }
    decorate(Person);
    const { json } = await route([UsePopcorn({ envelope: false })], () => new Note());
    expect(await json('/')).toEqual({ by: { id: 1, name: 'Ada!' } });
  });

  test.for([
    ['Sequelize', fromSequelize()],
    ['MikroORM', fromMikroOrm()],
  ])("marks hold for the entities that %s's toJSON flattens", async ([, { Team, team }]) => {
    expect(JSON.stringify(team).split(SECRET)).toHaveLength(5);
    const copy = UseInterceptors({
      intercept: (_, next) => next.handle().pipe(map((body) => JSON.parse(JSON.stringify(body)))),
    });
    for (const decorators of [[], [UsePopcorn(Team)], [copy]]) {
      const { json, get } = await route(decorators, () => [team], {
        imports: [PopcornModule.forRoot({ envelope: false })],
      });
      expect((await get('/')).raw).not.toContain(SECRET);
      expect(await json('/?include=[lead[name,password,salt],members[id,password]]')).toEqual([
        { lead: { name: 'Ada!' }, members: [{ id: 2 }] },
      ]);
    }
  });
});
