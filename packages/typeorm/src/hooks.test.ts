import { field } from '@popcorn/core';
import {
  AfterLoad,
  ChildEntity,
  Column,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  RelationId,
  TableInheritance,
} from 'typeorm';
import { describe, expect, test } from 'vitest';
import { get, open } from '../test/sqlite.js';
import { fromTypeOrm, pushDown } from './index.js';

class Base {
  @PrimaryColumn('int') id;
}

@Entity()
class Folder extends Base {
  @Column('boolean') sealed;
  @OneToMany(() => Doc, 'folder') docs;
  @RelationId('docs') docIds;
  @ManyToOne(() => Folder) outer;
}

@Entity()
class Doc extends Base {
  @Column('text') body;
  @Column('int') words;
  @Column('boolean') locked;
  @ManyToOne(() => Folder, 'docs', { eager: true }) folder;
}

const description = {
  Folder: {
    source: Folder,
    omit: [],
    fields: { docs: { maxLimit: 5, sortable: ['body'], filterable: ['body', 'folder.sealed'] } },
    add: { docCount: field.count('docs') },
  },
  Doc: { source: Doc, omit: [] },
};

function mask(doc) {
  if (doc instanceof Doc && (doc.locked || doc.folder?.sealed)) Object.assign(doc, { body: 'masked', words: 0 });
}

async function openFolders() {
  const opened = await open([Folder, Doc]);
  await opened.manager.insert(Folder, [
    { id: 1, sealed: false },
    { id: 2, sealed: true, outer: { id: 1 } },
  ]);
  await opened.manager.insert(Doc, [
    { id: 1, body: 'open', words: 1, locked: false, folder: { id: 1 } },
    { id: 2, body: 'secret', words: 10, locked: true, folder: { id: 1 } },
    { id: 3, body: 'secret', words: 100, locked: false, folder: { id: 2 } },
  ]);
  const models = fromTypeOrm(opened.dataSource, description);
  const folders = (query) => get(models.Folder, query, () => [{ id: 1 }, { id: 2 }]);
  return { ...opened, models, folders };
}

describe.each([
  ['the entity', { listenTo: () => Doc }],
  ['its parent class', { listenTo: () => Base }],
  ['everything', {}],
])('a subscriber to %s that is added after the first request', (_, subscriber) => {
  async function openMasked() {
    const opened = await openFolders();
    await opened.folders('include=[docs[body]]');
    opened.dataSource.subscribers.push({ ...subscriber, afterLoad: mask });
    return opened;
  }

  test('sees every column and eager relation, in a loader and under pushDown', async () => {
    const { folders, manager, models } = await openMasked();
    const docs = manager.getRepository(Doc);
    const bodies = (await docs.find()).map(({ body }) => ({ body }));
    expect(bodies).toEqual([{ body: 'open' }, { body: 'masked' }, { body: 'masked' }]);
    expect((await folders('include=[docs[body]]')).flatMap((each) => each.docs)).toEqual(bodies);
    expect(await get(models.Doc, 'include=[body]', (selection) => docs.find(pushDown(docs, selection)))).toEqual(
      bodies,
    );
  });

  test('keeps what it masks out of filters, counts and orders', async () => {
    const { folders } = await openMasked();
    const none = { docs: [], docCount: 0 };
    expect(await folders('include=[docs[id],docCount]&filter:docs[body]=secret')).toEqual([none, none]);
    expect((await folders('include=[docs[id]]&sort:docs=body&limit:docs=1'))[0]).toEqual({ docs: [{ id: 2 }] });
  });
});

test('a subscriber may query with the manager of its event, and sees each @RelationId', async () => {
  const { dataSource, folders } = await openFolders();
  dataSource.subscribers.push({
    listenTo: () => Folder,
    async afterLoad(folder, { manager }) {
      folder.sealed = folder.docIds.length === (await manager.count(Doc)) - 1;
    },
  });
  expect(await folders('include=[outer[sealed]]')).toEqual([{ outer: null }, { outer: { sealed: true } }]);
});

test('a filter through an eager relation goes by what the hook has left of it', async () => {
  const { dataSource, folders } = await openFolders();
  dataSource.subscribers.push({
    listenTo: () => Doc,
    afterLoad: (doc) => Object.assign(doc.folder, { sealed: false }),
  });
  expect(await folders('include=[docs[id]]&filter:docs[folder.sealed]=true')).toEqual([{ docs: [] }, { docs: [] }]);
});

test('a subscriber without afterLoad, or to another entity, costs nothing', async () => {
  const { dataSource, folders, statements } = await openFolders();
  dataSource.subscribers.push({ afterInsert() {} }, { listenTo: () => Folder, afterLoad() {} });
  statements.length = 0;
  expect((await folders('include=[docs[id]]&filter:docs[body]=open'))[0]).toEqual({ docs: [{ id: 1 }] });
  expect(statements).toEqual([expect.stringMatching(/"body"/)]);
  expect(statements[0]).not.toMatch(/locked/);
});

test('a list of ids is read behind a relation, for more rows than one statement takes', async () => {
  const { manager, models } = await openFolders();
  await manager.query(`WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 1209)
    INSERT INTO folder (id, sealed) SELECT i, 0 FROM n`);
  await manager.query(`INSERT INTO doc SELECT id, '', 0, 0, id FROM folder WHERE id >= 10`);
  const ids = Array.from({ length: 1200 }, (_, at) => at + 10);
  expect(await get(models.Doc, 'include=[folder[docIds]]', () => ids.map((id) => ({ id })))).toEqual(
    ids.map((id) => ({ folder: { docIds: [id] } })),
  );
});

test('a method of an embedded entity or of a child class sees its whole row', async () => {
  class Contact {
    @Column('text') phone;
    @Column('boolean') listed;
    @AfterLoad() hide() {
      if (!this.listed) this.phone = 'unlisted';
    }
  }
  @Entity()
  @TableInheritance({ column: { type: 'text', name: 'kind' } })
  class Person extends Base {
    @Column('text') name;
    @Column(() => Contact) contact;
    @ManyToOne(() => Person) boss;
    @AfterLoad() disguise() {}
  }
  @ChildEntity()
  class Spy extends Person {
    @Column('text') cover;
    disguise() {
      if (this.cover) this.name = this.cover;
    }
  }
  const { dataSource, manager } = await open([Person, Spy]);
  await manager.save(Spy, {
    id: 1,
    name: 'Bond',
    cover: 'Smith',
    contact: { phone: '7', listed: false },
    boss: { id: 1 },
  });
  const models = fromTypeOrm(dataSource, { Person: { source: Person, omit: [] } });
  const people = manager.getRepository(Person);
  const find = (selection) => people.find(pushDown(people, selection));
  expect(await get(models.Person, 'include=[name,boss[name,contact]]', find)).toEqual([
    { name: 'Smith', boss: { name: 'Smith', contact: { phone: 'unlisted', listed: false } } },
  ]);
});
