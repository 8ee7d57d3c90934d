import { expect, test } from 'vitest';
import { unfold } from './unfold.js';

const ref = (type, id) => ({ type, id });
const included = {
  Product: [{ ...ref('Product', 1), name: 'Mug', maker: ref('Maker', 1) }],
  Maker: [{ ...ref('Maker', 1), products: [ref('Product', 1), null] }],
};
const [product] = included.Product;
const [maker] = included.Maker;

test('goes round a cycle as far as the paths do', () => {
  const row = { id: 1, product: ref('Product', 1), spare: ref('Product', 1) };
  expect(unfold([row], included, ['', 'product', 'product.maker', 'product.maker.products'])).toEqual([
    { ...row, product: { ...product, maker: { ...maker, products: [product, null] } } },
  ]);
});

test('passes through inline objects and maps, whatever their keys', () => {
  const shelves = () => JSON.parse('{"maker":{"type":"Product","id":1},"__proto__":{"type":"Product","id":1}}');
  const tree = unfold({ lines: [{ qty: 1, shelves: shelves() }] }, included, ['lines.shelves.maker']);
  expect(Object.entries(tree.lines[0].shelves)).toEqual([
    ['maker', { ...product, maker }],
    ['__proto__', { ...product, maker }],
  ]);
});

test('gives each place a copy of its own', () => {
  const [first, second] = unfold(
    [1, 2].map((id) => ({ id, product: ref('Product', 1) })),
    included,
    ['product'],
  );
  expect(first.product).toEqual(second.product);
  expect(first.product).not.toBe(second.product);
  expect(first.product.maker).not.toBe(second.product.maker);
});
