import { field, model } from '@popcorn/core';
import { Column, Entity, Index, ManyToOne, OneToMany, PrimaryColumn, ViewColumn, ViewEntity } from 'typeorm';
import { PGliteDriver } from 'typeorm-pglite';
import { describe, expect, test } from 'vitest';
import { get, open } from '../test/sqlite.js';
import { fromTypeOrm, pushDown } from './index.js';

@Entity({ orderBy: { rank: 'DESC' } })
class Team {
  @PrimaryColumn('int') id;
  @Column('int') rank;
  @OneToMany(() => Player, 'team') players;
}

@Entity()
class Player {
  @PrimaryColumn('int') id;
  @Index() @Column('text') name;
  @Column('int') goals;
  @Column('json', { nullable: true }) bio;
  @ManyToOne(() => Team, 'players', { eager: true }) team;
}

@ViewEntity({ expression: 'SELECT name, goals FROM player' })
class Score {
  @ViewColumn() name: string;
  @ViewColumn() goals: number;
}

describe.each([
  ['SQLite', () => ({})],
  ['PGlite', () => ({ type: 'postgres', driver: new PGliteDriver().driver })],
])('on %s', (_, options) => {
  test('neither the rows, nor their order, nor their total depend on the selection', async () => {
    const { dataSource, manager } = await open([Team, Player, Score], options());
    await manager.insert(Team, [
      { id: 1, rank: 1 },
      { id: 2, rank: 2 },
    ]);
    await manager.insert(Player, [
      { id: 1, name: 'c', goals: 1, team: { id: 1 } },
      { id: 2, name: 'b', goals: 1, team: { id: 1 }, bio: { born: 1990 } },
      { id: 3, name: 'a', goals: 5, team: { id: 2 } },
    ]);
    const models = fromTypeOrm(dataSource, {
      Team: { source: Team, omit: [] },
      Player: { source: Player, omit: [] },
      Score: { source: Score, omit: [] },
    });
    async function page(Entity, include, findOptions, Model = models[Entity.name]) {
      const repository = manager.getRepository(Entity);
      let found = [];
      await get(Model, `include=${include}`, async (selection) => {
        found = await repository.findAndCount(findOptions((own) => pushDown(repository, selection, own)));
        return found[0];
      });
      return { ids: found[0].map(({ id }) => id), total: found[1] };
    }

    for (const include of ['[id]', '[name]', '[id,bio]']) {
      const players = (own) => page(Player, include, (push) => push({ ...own, take: 2 }));
      expect(await players({})).toEqual({ ids: [1, 2], total: 3 });
      expect(await players({ where: { team: { rank: 1 } }, order: { name: 'ASC' } })).toEqual({
        ids: [2, 1],
        total: 2,
      });
      expect(await players({ order: { team: { rank: 'DESC' } } })).toEqual({ ids: [3, 1], total: 3 });
      expect((await page(Player, include, (push) => ({ ...push(), take: 1 }))).total).toBe(3);
    }
    const scorers = (push) => ({ ...push(), where: { players: [{ goals: 1 }, { goals: 5 }] }, take: 1 });
    expect(await page(Team, '[id]', scorers)).toEqual({ ids: [2], total: 2 });

    const Member = model('Member', { name: field.string() });
    const Squad = model('Squad', { players: field.many(() => Member) });
    expect((await page(Team, '[players[name]]', (push) => push({ take: 1 }), Squad)).total).toBe(2);

    const scores = manager.getRepository(Score);
    const find = (selection) => scores.find(pushDown(scores, selection, { order: { goals: 'ASC' } }));
    expect(await get(models.Score, 'include=[goals]', find)).toEqual([{ goals: 1 }, { goals: 1 }, { goals: 5 }]);
  });
});

test("the handler's own select and relations are kept, and its options are not changed", async () => {
  const { dataSource, manager } = await open([Team, Player]);
  const models = fromTypeOrm(dataSource, { Player: { source: Player, omit: [] } });
  const own = Object.freeze({ select: Object.freeze({ goals: true }), relations: { team: true }, skip: 1 });
  await get(models.Player, 'include=[name]', (selection) => {
    expect(pushDown(manager.getRepository(Player), selection, own)).toEqual({
      select: { id: true, name: true, goals: true },
      relations: { team: true },
      order: { id: 'ASC' },
      skip: 1,
      loadEagerRelations: false,
    });
    return [];
  });
});
