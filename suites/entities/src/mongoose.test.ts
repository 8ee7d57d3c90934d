import { field, model, project, union } from '@popcorn/core';
import mongoose from 'mongoose';
import { describe, expect, test, vi } from 'vitest';
import { expectNoLeak, expectRefusal, expectSameAsStringify, nested, SECRET, sideloaded } from './answers.js';

// Nothing here connects: documents are hydrated as a query would hydrate them. recipes/mongoose.test.ts has a server.
const db = new mongoose.Mongoose({ autoCreate: false, autoIndex: false, bufferCommands: false });
const { Schema, Types } = db;
const hex = (digit) => String(digit).repeat(24);
const oid = (digit) => new Types.ObjectId(hex(digit));
const UUID = '09190f70-3d30-11e5-8814-0f4df9a59c41';

const hiding = (name) => ({
  toJSON: { virtuals: true, transform: (_document, { [name]: _hidden, ...shown }) => shown },
});
const Users = db.model('User', new Schema({ name: String, email: String, password: String }, hiding('password')));
const orderSchema = new Schema(
  {
    total: Schema.Types.Decimal128,
    placedAt: Date,
    tags: [String],
    receipt: Buffer,
    tracking: Schema.Types.UUID,
    views: BigInt,
    cardToken: String,
    extra: Schema.Types.Mixed,
    address: { city: String, zip: String },
    gift: new Schema({ note: String, pin: String }, { _id: false, ...hiding('pin') }),
    lines: [new Schema({ sku: String, qty: Number, cost: String }, hiding('cost'))],
    labels: { type: Map, of: String },
    parcels: { type: Map, of: new Schema({ weight: Number, code: String }, { _id: false, ...hiding('code') }) },
    customer: { type: Schema.Types.ObjectId, ref: 'User' },
    watchers: [{ type: Schema.Types.ObjectId, ref: 'User' }],
  },
  hiding('cardToken'),
);
orderSchema.virtual('lineCount').get(function () {
  return this.lines?.length;
});
const Orders = db.model('Order', orderSchema);

const user = (digit) =>
  Users.hydrate({ _id: oid(digit), name: `User ${digit}`, email: 'a@shop.test', password: SECRET });
const unpopulated = (more) =>
  Orders.hydrate({
    _id: oid(1),
    total: Types.Decimal128.fromString('19.90'),
    placedAt: new Date('2024-05-01T10:00:00Z'),
    tags: ['new', 'gift'],
    receipt: Buffer.from('paid'),
    tracking: new Types.UUID(UUID),
    cardToken: SECRET,
    extra: { source: 'web', campaign: oid(9), at: [new Date(0)] },
    address: { city: 'Oslo', zip: '0150' },
    gift: { note: 'Enjoy', pin: SECRET },
    lines: [{ _id: oid(4), sku: 'A-1', qty: 2, cost: SECRET }],
    labels: { colour: 'red' },
    parcels: { first: { weight: 3, code: SECRET } },
    customer: oid(2),
    watchers: [oid(2), oid(3)],
    ...more,
  });
const populated = () => unpopulated().set({ customer: user(2), watchers: [user(2), user(3)] });

const PATHS = ['address', 'gift', 'lines', 'parcels', 'customer', 'watchers'];
const HIDDEN = ['cardToken', 'password', 'pin', 'cost', 'code', '_doc', '$__', '$parent', '__parentArray', 'schema'];
const WELL_FORMED = HIDDEN.filter((name) => !name.startsWith('$'));

const findUsers = (ids) => new Map(ids.map((id) => user(String(id)[0])).map((found) => [found._id, found]));

function closedModels(load = findUsers) {
  const User = model(
    'User',
    { id: field.string({ from: '_id' }), name: field.string(), password: field.string({ include: 'never' }) },
    { id: 'id' },
  );
  const Address = model('Address', { city: field.string() });
  const Gift = model('Gift', { note: field.string() });
  const Line = model('Line', { sku: field.string(), qty: field.number() });
  const Parcel = model('Parcel', { weight: field.number() });
  return model(
    'Order',
    {
      id: field.string({ from: '_id' }),
      total: field.string({ compute: (order) => order.total?.toString() }),
      rawTotal: field.json({ from: 'total' }),
      placedAt: field.date(),
      tags: field.string({ list: true }),
      receipt: field.bytes(),
      tracking: field.string(),
      views: field.bigint(),
      lineCount: field.number(),
      extra: field.json(),
      labels: field.json(),
      watcherIds: field.string({ list: true, compute: (order) => order.watchers.map(({ _id }) => _id) }),
      address: field.one(() => Address),
      gift: field.one(() => Gift),
      lines: field.many(() => Line),
      parcels: field.map(() => Parcel),
      customer: field.one(() => User, { key: 'customer', load }),
    },
    { id: 'id' },
  );
}

describe('a closed model', () => {
  const Order = closedModels();

  test('writes BSON values, arrays, Maps and virtuals', async () => {
    const include = '[id,total,rawTotal,placedAt,tags,receipt,tracking,views,lineCount,extra,labels,watcherIds]';
    expect(await nested(Order, unpopulated({ views: 2n ** 60n }), include)).toEqual({
      id: hex(1),
      total: '19.90',
      rawTotal: { $numberDecimal: '19.90' },
      placedAt: '2024-05-01T10:00:00.000Z',
      tags: ['new', 'gift'],
      receipt: btoa('paid'),
      tracking: UUID,
      views: '1152921504606846976',
      lineCount: 1,
      extra: { source: 'web', campaign: hex(9), at: ['1970-01-01T00:00:00.000Z'] },
      labels: { colour: 'red' },
      watcherIds: [hex(2), hex(3)],
    });
  });

  test('reads what a query or a transform adds to the schema, unless a transform hides it', async () => {
    const transform = (_document, { token: _hidden, ...shown }) => ({ ...shown, slug: shown.title.toLowerCase() });
    const Hits = db.model('Hit', new Schema({ title: String }, { toJSON: { transform } }));
    const Hit = model('Hit', { score: field.number(), slug: field.string(), token: field.string() });
    const hit = Hits.hydrate({ title: 'Mug', score: 1.5, token: SECRET });
    expect(await nested(Hit, hit, '[*]')).toEqual({ score: 1.5, slug: 'mug' });
  });

  test('reads a nested path that is not there as empty', async () => {
    const Address = model('Address', { city: field.string(), floor: field.number() });
    const Sent = model('Sent', { address: field.one(() => Address) });
    expect(await nested(Sent, Orders.hydrate({}), '[address]')).toEqual({ address: {} });
  });

  test('tells discriminators apart', async () => {
    const Events = db.model('Event', new Schema({}));
    Events.discriminator('click', new Schema({ url: String }));
    Events.discriminator('sale', new Schema({ total: Number }));
    const members = { click: model('Click', { url: field.string() }), sale: model('Sale', { total: field.number() }) };
    const stored = [
      { __t: 'click', url: '/' },
      { __t: 'sale', total: 2 },
    ];
    const events = stored.map((event) => Events.hydrate(event));
    expect(await nested(union('Event', members, { by: '__t' }), events, '[*]')).toEqual(stored);
  });

  test('writes a Decimal128 in a scalar field as its toJSON gives it', async () => {
    const Priced = model('Priced', { total: field.string() });
    expect(await nested(Priced, unpopulated(), '[total]')).toEqual({ total: { $numberDecimal: '19.90' } });
  });

  test('reads nested paths, subdocuments, document arrays and Maps of subdocuments', async () => {
    expect(await nested(Order, [unpopulated()], '[address,gift,lines,parcels]')).toEqual([
      {
        address: { city: 'Oslo' },
        gift: { note: 'Enjoy' },
        lines: [{ sku: 'A-1', qty: 2 }],
        parcels: { first: { weight: 3 } },
      },
    ]);
  });

  test('gives one answer for a document, its toObject() and a lean row', async () => {
    const include = '[id,placedAt,tags,receipt,tracking,labels,address,gift,lines,parcels,customer]';
    const expected = await nested(Order, populated(), include);
    expect(await nested(Order, populated().toObject(), include)).toEqual(expected);
    // The driver's own round trip: what lean() returns.
    const { BSON } = mongoose.mongo;
    expect(await nested(Order, BSON.deserialize(BSON.serialize(unpopulated().toBSON())), include)).toEqual(expected);
  });

  test('uses a populated ref as it is', () => {
    const load = vi.fn(findUsers);
    expect(project(closedModels(load), populated(), '[customer]')).toEqual({
      customer: { id: hex(2), name: 'User 2' },
    });
    expect(load).not.toHaveBeenCalled();
  });

  test('loads unpopulated refs in one call, with equal ObjectIds as one key', async () => {
    const load = vi.fn(findUsers);
    const rows = [unpopulated(), unpopulated({ customer: oid(3) }), unpopulated(), unpopulated({ customer: null })];
    const names = await nested(closedModels(load), rows, '[customer[name]]');
    expect(names).toEqual(
      [{ name: 'User 2' }, { name: 'User 3' }, { name: 'User 2' }, null].map((customer) => ({ customer })),
    );
    expect(load).toHaveBeenCalled();
    for (const [keys] of load.mock.calls) {
      expect(keys.map((key) => key instanceof Types.ObjectId && key.toHexString())).toEqual([hex(2), hex(3)]);
    }
  });

  test('matches ObjectId keys to a Map keyed by their text', async () => {
    const byText = (ids) => new Map([...findUsers(ids).values()].map((found) => [found.id, found]));
    expect(await nested(closedModels(byText), unpopulated(), '[customer[name]]')).toEqual({
      customer: { name: 'User 2' },
    });
  });

  test('loads by an array of refs, unless it is populated', async () => {
    const User = model('User', { name: field.string() });
    const load = (lists) => new Map(lists.map((ids) => [ids, [...findUsers(ids).values()]]));
    const Watched = model('Watched', { watchers: field.many(() => User, { key: 'watchers', load }) });
    const both = { watchers: [{ name: 'User 2' }, { name: 'User 3' }] };
    const rows = [unpopulated(), unpopulated({ watchers: [oid(3)] }), unpopulated({ watchers: [] })];
    expect(await nested(Watched, rows, '[watchers]')).toEqual([
      both,
      { watchers: [{ name: 'User 3' }] },
      { watchers: [] },
    ]);
    expect(project(Watched, populated(), '[watchers]')).toEqual(both);
  });

  test('side-loads a reference from an ObjectId without loading', async () => {
    const load = vi.fn(findUsers);
    const { collection } = await sideloaded(closedModels(load), [unpopulated(), populated()], 'fields=customer');
    expect(collection.map(({ type, id, customer }) => ({ type, id, customer }))).toEqual(
      Array(2).fill({ type: 'Order', id: hex(1), customer: { type: 'User', id: hex(2) } }),
    );
    expect(load).not.toHaveBeenCalled();
  });

  test('side-loads populated and loaded copies of a document as one entry', async () => {
    const { included } = await sideloaded(Order, [populated(), unpopulated(), populated()], 'fields:customer=all');
    expect(included).toEqual({ User: [{ type: 'User', id: hex(2), name: 'User 2' }] });
  });

  test('side-loads a reference by the id virtual too', async () => {
    const User = model('User', { id: field.string() }, { id: 'id' });
    const Sale = model('Sale', { customer: field.one(() => User, { key: 'customer' }) });
    expect(await sideloaded(Sale, [unpopulated(), populated()], '')).toEqual({
      collection: Array(2).fill({ customer: { type: 'User', id: hex(2) } }),
    });
  });

  test('refuses a document in a scalar field, and an ObjectId where a model is expected', async () => {
    const User = model('User', { id: field.string() });
    const wrong = (described) => model('Order', { customer: described });
    await expectRefusal(
      wrong(field.string()),
      populated(),
      'customer',
      'Order.customer holds a class instance, where a scalar is expected.',
    );
    await expectRefusal(
      wrong(field.one(() => User)),
      unpopulated(),
      'customer',
      'Order.customer holds a class instance, where an object of User is expected.',
    );
  });

  test('writes documents in a JSON field through their own toJSON transforms, inside a Map too', async () => {
    const Whole = model('Whole', {
      customer: field.json(),
      gift: field.json(),
      lines: field.json(),
      parcels: field.json(),
    });
    const { customer, gift, lines, parcels } = JSON.parse(JSON.stringify(populated()));
    expect(await nested(Whole, populated(), '[!all]')).toEqual({ customer, gift, lines, parcels });
  });

  test('leaks nothing', () => expectNoLeak(Order, [populated(), unpopulated()], PATHS, WELL_FORMED), 60_000);
});

describe('an open model', () => {
  const User = model(
    'User',
    { id: field.string(), email: field.string({ include: 'never' }) },
    { id: 'id', open: true },
  );
  const Order = model(
    'Order',
    { id: field.string(), customer: field.one(() => User), watchers: field.many(() => User) },
    { id: 'id', open: true },
  );

  test('starts from toJSON, with its transform and virtuals, and takes never fields away', async () => {
    const shown = JSON.parse(JSON.stringify(populated()));
    for (const each of [shown.customer, ...shown.watchers]) delete each.email;
    expect(await nested(Order, populated(), '[!all]')).toEqual(shown);
  });

  test('writes declared fields as a closed model does', async () => {
    const fields = {
      receipt: field.bytes(),
      tracking: field.string(),
      placedAt: field.date(),
      total: field.string(),
      labels: field.json(),
      parcels: field.map(() => model('Parcel', { weight: field.number() })),
    };
    const include = `[${Object.keys(fields)}]`;
    expect(await nested(model('Order', fields, { open: true }), populated(), include)).toEqual(
      await nested(model('Order', fields), populated(), include),
    );
  });

  test('selects inside undeclared subdocuments', async () => {
    expect(await nested(Order, populated(), '[lineCount,gift[note],lines[sku],address[zip]]')).toEqual({
      lineCount: 1,
      gift: { note: 'Enjoy' },
      lines: [{ sku: 'A-1' }],
      address: { zip: '0150' },
    });
  });

  test('side-loads', async () => {
    const { resource, included } = await sideloaded(Order, populated(), 'fields:watchers=all&fields:customer=name');
    expect(resource.watchers).toEqual([2, 3].map((digit) => ({ type: 'User', id: hex(digit) })));
    expect(included.User).toEqual(
      [2, 3].map((digit) => ({ type: 'User', id: hex(digit), _id: hex(digit), name: `User ${digit}` })),
    );
  });

  test('loads an unpopulated ref, and uses a populated one', async () => {
    const Loading = model(
      'Order',
      { customer: field.one(() => User, { key: 'customer', load: findUsers }) },
      { open: true },
    );
    expect(await nested(Loading, [unpopulated(), populated()], '[customer[name]]')).toEqual(
      Array(2).fill({ customer: { name: 'User 2' } }),
    );
  });

  test('leaks nothing', () => expectNoLeak(Order, [populated()], PATHS, HIDDEN), 60_000);
});

describe('no model', () => {
  test.each([
    ['an unpopulated document', unpopulated],
    ['populated documents', () => [populated(), populated()]],
    ['documents in a wrapper', () => ({ items: [populated()], total: 1 })],
    ['a document array', () => unpopulated().lines],
    ['a Map', () => unpopulated().labels],
    ['a nested path', () => unpopulated().address],
    ['BSON values', () => [oid(1), Types.Decimal128.fromString('1.5'), new Types.UUID(UUID), unpopulated().receipt]],
  ])('writes %s as JSON.stringify does', (_, make) => expectSameAsStringify(make()));

  test('selects', async () => {
    expect(await nested(undefined, populated(), '[_id,lineCount,customer[name,password],lines[qty]]')).toEqual({
      _id: hex(1),
      lineCount: 1,
      customer: { name: 'User 2' },
      lines: [{ qty: 2 }],
    });
  });

  test('never descends into an ObjectId', async () => {
    expect(await nested(undefined, unpopulated(), '[customer[buffer]]')).toEqual({ customer: hex(2) });
  });

  test('leaks nothing', () => expectNoLeak(undefined, [populated(), unpopulated()], PATHS, HIDDEN), 60_000);
});
