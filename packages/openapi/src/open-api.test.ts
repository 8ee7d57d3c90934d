import { endpoint, field, model } from '@popcorn/core';
import { describe, expect, test } from 'vitest';
import { contractOf, expectValid, info } from '../test/contract.js';
import { Order, Product } from '../test/shop.js';
import { openApi } from './index.js';

const refuses = (make, message) => expect(make).toThrow(new TypeError(message));

describe.each([
  ['3.1', '3.1.0'],
  ['3.0', '3.0.3'],
])('OpenAPI %s', (version, declared) => {
  test('routes and dialects share one document, and the components that they have in common', async () => {
    const api = openApi({ version });
    const routes = [Order, Product].flatMap((of) =>
      ['popcorn', 'rest', 'sideload'].map((dialect) => endpoint(of, { dialect })),
    );
    const document = api.document({
      info,
      paths: Object.fromEntries(routes.map((route, index) => [`/${index}`, { get: api.operation(route) }])),
    });
    await expectValid(document);
    expect(document.openapi).toBe(declared);
    expect(Object.keys(document.components.schemas).sort().join(' ')).toBe(
      'Customer CustomerReference CustomerSideloaded Item ItemSideloaded Merchant MerchantReference MerchantSideloaded ' +
        'Order OrderReference OrderSideloaded PopcornCircular PopcornError PopcornProblem ' +
        'Product ProductReference ProductSideloaded Size',
    );
  }, 60_000);

  test('every model gets a valid name of its own', async () => {
    const names = [
      'Order',
      'Order',
      'order',
      'Order_2',
      'Line item',
      'Page<Café>',
      'a/b~c',
      '名前',
      '注文',
      '__proto__',
      'constructor',
      'PopcornError',
    ];
    const api = openApi({ version });
    const operations = names.map((name, index) => {
      const own = model(name, { [`only${index}`]: field.number({ include: 'always' }) });
      return api.operation(endpoint(own, { envelope: index === 0 ? undefined : false }), { list: false });
    });
    const document = api.document({
      info,
      paths: Object.fromEntries(operations.map((get, index) => [`/${index}`, { get }])),
    });
    await expectValid(document);
    expect(Object.keys(document.components.schemas).join(' ')).toBe(
      'Order PopcornError Order_2 PopcornProblem order_3 Order_2_2 Line_item Page_Cafe a_b_c Model Model_2 proto constructor PopcornError_2',
    );
    expect(document.components.schemas.Model.title).toBe('名前');
    for (const [index, operation] of [...operations.entries()].slice(1)) {
      expect(contractOf(document, operation)(200, 'application/json', { [`only${index}`]: 1 })).toBeNull();
    }
  }, 60_000);
});

test('the application’s own parts are kept', async () => {
  const api = openApi();
  const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };
  const include = { name: 'include', in: 'query', schema: { type: 'string' } };
  const requestBody = { content: { 'application/json': { schema: { $ref: '#/components/schemas/NewOrder' } } } };
  const put = api.operation(endpoint(Order), {
    list: false,
    status: [200, 201, 204],
    errors: [404, '5XX'],
    summary: 'Save an order',
    'x-owner': 'sales',
    requestBody,
    parameters: [id, include],
    responses: {
      201: { description: 'Created.' },
      404: { $ref: '#/components/responses/Gone' },
      303: { description: 'Moved.' },
    },
  });
  const components = { schemas: { NewOrder: { type: 'object' } }, responses: { Gone: { description: 'Gone.' } } };
  const document = api.document({ info, tags: [{ name: 'orders' }], paths: { '/orders/{id}': { put } }, components });
  await expectValid(document);

  expect(document).toMatchObject({ tags: [{ name: 'orders' }], components });
  expect(Object.keys(put)).toEqual(['summary', 'x-owner', 'requestBody', 'parameters', 'responses']);
  expect(put.parameters).toEqual([id, include, expect.objectContaining({ name: 'Popcorn-Include' })]);
  expect(Object.keys(put.responses)).toEqual(['200', '201', '204', '303', '400', '404', '5XX']);
  expect(put.responses[201]).toEqual({ ...put.responses[200], description: 'Created.' });
  expect(put.responses[204]).toEqual({ description: 'No content.' });
  expect(put.responses[404]).toEqual({ $ref: '#/components/responses/Gone' });
}, 60_000);

test('the 400 response gives the codes and this route’s limits', () => {
  const route = endpoint(Order, { unknownFields: 'reject', limits: { depth: 3, objects: Infinity } });
  const { responses } = openApi().operation(route);
  expect(responses[400].description.split('\n')).toEqual([
    'The request is refused. For a bad selection, the code says why:',
    '',
    '- `invalid_include`: the selection does not parse.',
    '- `invalid_name`: a name is not well formed.',
    '- `unknown_field`: a name is not on offer.',
    '- `limit_exceeded`: one of these limits is passed.',
    '  - `length`: 8192 characters of selection text',
    '  - `depth`: 3 nested levels asked for',
    '  - `names`: 1000 names in a request',
    '  - `relations`: 50 relations expanded, wildcards counted',
    '  - `bytes`: 134217728 bytes in a response',
    '  - `nesting`: 256 levels in the data itself',
  ]);
  expect(Object.keys(responses[200].headers)).toEqual(['Vary']);
});

test('a prefix keeps components apart from the application’s own', () => {
  const components = { schemas: { Size: { type: 'string' } } };
  const documentWith = (prefix) => {
    const api = openApi({ prefix });
    return api.document({
      info,
      paths: { '/': { get: api.operation(endpoint(Product.fields.size.target())) } },
      components,
    });
  };
  refuses(
    () => documentWith(''),
    'document(): two schemas are named "Size". Rename yours, or give openApi() a "prefix".',
  );
  expect(Object.keys(documentWith('Api').components.schemas)).toEqual(['Size', 'ApiSize', 'ApiPopcornError']);
  expect(Object.keys(documentWith('Popcorn').components.schemas)).toEqual(['Size', 'PopcornSize', 'PopcornError']);
});

test('changing a result changes no later one', () => {
  const api = openApi();
  api.operation(endpoint(Order));
  api.schemas().PopcornError.properties.Error.properties.Code.type = 'number';
  expect(api.schemas().PopcornError.properties.Error.properties.Code.type).toBe('string');
});

test.each([
  [{ dialect: 'rest' }, `there is no option "dialect". A route's own options go to endpoint().`],
  [{ list: 'yes' }, '"list" must be true or false.'],
  [{ status: 404 }, '"status" must be a status from 200 to 299, or a list of them.'],
  [{ status: [] }, '"status" must be a status from 200 to 299, or a list of them.'],
  [{ errors: [200] }, `"errors" must be a list of statuses from 400 to 599, '4XX', '5XX' or 'default'.`],
  [{ envelope: { success: {} } }, '"envelope" must be { success: (data) => schema, error: schema }.'],
  [{ envelope: { error: {} } }, '"envelope.error" is given, but the endpoint has no such envelope.'],
  [{ wrapper: {} }, '"wrapper" is given, but the endpoint has no "at".'],
  [{ parameters: ['id'] }, '"parameters" must be a list of objects.'],
  [{ responses: { 404: 'Not found' } }, '"responses" must be an object of Response Objects.'],
  [null, 'the options must be an object.'],
])('operation() refuses %j', (options, message) => {
  refuses(() => openApi().operation(endpoint(Order), options), `operation(): ${message}`);
});

test('other mistakes are refused too', () => {
  refuses(() => openApi().operation(Order), 'operation(): expected an endpoint, made by endpoint(Model, options).');
  refuses(() => openApi({ version: '2.0' }), `openApi(): "version" must be '3.0' or '3.1'.`);
  refuses(() => openApi({ prefix: 'a b' }), 'openApi(): "prefix" may hold only letters, digits, ".", "-" and "_".');
  refuses(() => openApi({ info }), 'openApi(): there is no option "info".');
  refuses(() => openApi().document({ paths: {} }), 'document(): "info" needs a title and a version.');
  refuses(
    () => openApi().document({ info, paths: {}, openapi: '3.0.3' }),
    'document(): "openapi" follows from the "version" given to openApi().',
  );
});
