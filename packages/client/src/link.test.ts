import { expect, test } from 'vitest';
import { link } from './link.js';

const ref = (type, id) => ({ type, id });

test('references become the included objects, in lists, maps and inline objects, and round cycles', () => {
  const product = { type: 'Product', id: 1, maker: ref('Maker', 1) };
  const maker = { type: 'Maker', id: 1, products: [ref('Product', 1), null] };
  const row = { lines: [{ product: ref('Product', 1) }], byShelf: { top: ref('Product', 1) }, other: ref('Maker', 2) };
  expect(link(row, { Product: [product], Maker: [maker] })).toBe(row);
  expect(row.lines[0].product).toBe(product);
  expect(row.byShelf.top).toBe(product);
  expect(product.maker).toBe(maker);
  expect(maker.products[0]).toBe(product);
  expect(row.other).toEqual(ref('Maker', 2));
});

test('ids are told apart by type and by kind, and no id or key is special', () => {
  const ids = [1, '1', '__proto__', 'constructor', '', 0, { $oid: 'a' }, { $oid: 'b' }];
  const objects = (type) => ids.map((id, index) => ({ type, id, name: `${type} ${index}` }));
  const wire = JSON.stringify({
    rows: ids.map((id) => ({ ['__proto__']: ref('__proto__', id), tag: ref('Tag', id) })),
    included: { ['__proto__']: objects('__proto__'), Tag: objects('Tag') },
  });
  const { rows, included } = JSON.parse(wire);
  const linked = link(rows, included);
  expect(linked.map((row) => Object.values(row).map(({ name }) => name))).toEqual(
    ids.map((_, index) => [`__proto__ ${index}`, `Tag ${index}`]),
  );
  expect(linked.map(Object.getPrototypeOf).every((prototype) => prototype === Object.prototype)).toBe(true);
});

test('an object with more than a type and an id is not a reference', () => {
  const row = { event: { type: 'Tag', id: 1, at: 5 } };
  expect(link(row, { Tag: [{ type: 'Tag', id: 1, name: 'new' }] })).toEqual({ event: { type: 'Tag', id: 1, at: 5 } });
});

test('a row that is also included is one object, with the fields of both', () => {
  const loop = { $ref: 'circular' };
  const row = { ...ref('Order', 1), next: ref('Order', 1), to: [{ city: 'Leeds' }], a: loop, b: { x: 1 } };
  const entry = JSON.parse(
    '{"type":"Order","id":1,"total":5,"to":[{"zip":"LS1"}],"a":{"x":1},"b":{"$ref":"circular"},"__proto__":{"x":1}}',
  );
  const [order, twin] = link([row, { ...ref('Order', 1), next: ref('Order', 1), total: 6 }], { Order: [entry] });
  expect(order.next).toBe(order);
  expect([order.total, order.to, order.a, order.b]).toEqual([5, [{ city: 'Leeds', zip: 'LS1' }], { x: 1 }, { x: 1 }]);
  expect(Object.getPrototypeOf(order)).toBe(Object.prototype);
  expect(twin.total).toBe(6);
  expect(twin.next).toBe(order);
});

test('each object is read a fixed number of times, however long the chain and however many refer to it', () => {
  const readsFor = (length) => {
    let reads = 0;
    const counted = (object) => new Proxy(object, { get: (target, key) => ++reads && target[key] });
    const nodes = Array.from({ length }, (_, id) =>
      counted({ type: 'Node', id, next: counted(ref('Node', (id + 1) % length)), head: counted(ref('Node', 0)) }),
    );
    const { first } = link({ first: ref('Node', 0) }, { Node: nodes });
    const total = reads;
    let node = first;
    for (let step = 0; step < length; step++) node = node.next;
    expect(node === first).toBe(true);
    return total;
  };
  expect(readsFor(50_000)).toBe(readsFor(500) * 100);
});
