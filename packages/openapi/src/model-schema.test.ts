import { endpoint, field, model } from '@popcorn/core';
import { expect, test } from 'vitest';
import { Post } from '../test/blog.js';
import { Order } from '../test/shop.js';
import { openApi } from './index.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

function schemasOf(route, version) {
  const api = openApi({ version });
  api.operation(route);
  return api.schemas();
}

test('selectable properties are optional, always ones required, never ones absent', () => {
  const product = [ref('Product'), ref('PopcornCircular')];
  expect(schemasOf(endpoint(Order)).Order).toEqual({
    title: 'Order',
    type: 'object',
    properties: {
      id: { type: 'number' },
      status: { type: ['string', 'null'], enum: ['open', 'paid', null] },
      rank: { anyOf: [{ type: 'string', enum: ['top'] }, { type: 'number', enum: [1] }, { type: 'null' }] },
      placedAt: { type: 'string', format: 'date-time', description: 'When it was placed.' },
      paid: { type: 'boolean', deprecated: true, description: 'Deprecated: Use status.' },
      tags: { type: 'array', items: { type: 'string' } },
      receipt: { type: ['string', 'null'], contentEncoding: 'base64' },
      extra: {},
      items: { type: 'array', items: { anyOf: [ref('Item'), ref('PopcornCircular')] } },
      gifts: { type: 'object', additionalProperties: { anyOf: product }, deprecated: true },
      favourite: { anyOf: product, description: 'The first product.' },
      customer: { anyOf: [ref('Customer'), { type: 'null' }] },
    },
    required: ['id'],
    additionalProperties: false,
  });
});

test('a child has its inherited fields, and requires none that a caller or a row may lack', () => {
  expect(schemasOf(endpoint(Order)).Customer).toEqual({
    title: 'Customer',
    description: 'Someone who buys.',
    type: 'object',
    properties: {
      name: { type: 'string' },
      id: { type: 'string', pattern: '^-?[0-9]+$' },
      email: { type: 'string', description: 'Left out for callers who may not see it.' },
      nickname: { type: 'string' },
    },
    required: ['id'],
    additionalProperties: false,
  });
});

test('an open model allows other properties', () => {
  expect(schemasOf(endpoint(Order)).Merchant).toEqual({
    title: 'Merchant',
    type: 'object',
    properties: { id: { type: 'string' } },
    additionalProperties: true,
  });
});

test('a loaded field can be null, unless it is a list of objects or says otherwise', () => {
  const loaded = { key: 'id', load: () => new Map() };
  const Part = model('Part', { id: field.number() });
  const Box = model('Box', {
    count: field.number(loaded),
    sure: field.number({ ...loaded, nullable: false }),
    parts: field.many(() => Part, loaded),
  });
  expect(schemasOf(endpoint(Box)).Box.properties).toEqual({
    count: { type: ['number', 'null'] },
    sure: { type: 'number' },
    parts: { type: 'array', items: ref('Part') },
  });
});

test('3.0 has its own words for null, bytes and a described reference', () => {
  const Part = model('Part', { id: field.number() });
  const Box = model('Box', {
    photo: field.bytes({ nullable: true }),
    lid: field.one(() => Part, { description: 'On top.' }),
    spare: field.one(() => Part, { nullable: true }),
  });
  expect(schemasOf(endpoint(Box), '3.0').Box.properties).toEqual({
    photo: { type: 'string', format: 'byte', nullable: true },
    lid: { allOf: [ref('Part')], description: 'On top.' },
    spare: { anyOf: [ref('Part'), { type: 'object', nullable: true, enum: [null] }] },
  });
});

test('side-loading adds type and id, and makes references of relations to objects with an id', () => {
  const { ProductSideloaded, ProductReference, ItemSideloaded } = schemasOf(endpoint(Order, { dialect: 'sideload' }));
  const identity = { type: { type: 'string', enum: ['Product'] }, id: { type: 'string' } };
  expect(ProductReference).toMatchObject({ properties: identity, required: ['type', 'id'] });
  expect(ProductSideloaded).toMatchObject({
    properties: { ...identity, size: ref('Size') },
    required: ['type', 'id', 'sku', 'size'],
  });
  expect(ItemSideloaded.properties.product).toEqual(ref('ProductReference'));
});

test('a union is discriminated, and a count is a whole number', () => {
  const schemas = schemasOf(endpoint(Post));
  const members = { photo: 'MediumPhoto', video: 'MediumVideo' };
  expect(schemas.Medium).toEqual({
    title: 'Medium',
    oneOf: Object.values(members).map(ref),
    discriminator: {
      propertyName: 'type',
      mapping: { photo: ref(members.photo).$ref, video: ref(members.video).$ref },
    },
  });
  expect(schemas.AttachmentVideo).toMatchObject({
    properties: { kind: { type: 'string', enum: ['video'], description: 'What it is.' } },
    required: ['kind', 'id'],
  });
  expect(Object.keys(schemas.Photo.properties)).toEqual(['id', 'width', 'post']);
  expect(schemas.Post.properties.commentCount).toEqual({ type: 'integer', minimum: 0 });
});

test("an entry of included that several paths reach has the relations of all, in the model's order", () => {
  const relations = ['items.product.size', 'favourite.merchant'];
  const { ProductSideloadedWithMerchantSize: entry } = schemasOf(endpoint(Order, { dialect: 'sideload', relations }));
  expect(Object.keys(entry.properties)).toEqual(['type', 'id', 'sku', 'merchant', 'stock', 'size']);
  expect(entry.required).toEqual(['type', 'id', 'sku']);
});

test('a route with a relations list has only those, and only their models', () => {
  const schemas = schemasOf(endpoint(Order, { relations: ['items.product', 'customer'] }));
  expect(Object.keys(schemas)).toEqual([
    'OrderWithItemsCustomer',
    'ItemWithProduct',
    'ProductFlat',
    'PopcornCircular',
    'Customer',
    'PopcornError',
  ]);
  expect(schemas.ProductFlat).toMatchObject({ required: ['sku'] });
  expect(Object.keys(schemas.ProductFlat.properties)).toEqual(['sku', 'stock']);
});
