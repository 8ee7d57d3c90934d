import { endpoint, field, model } from '@popcorn/core';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { openApi } from './index.js';

const Order = model(
  'Order',
  { id: field.number({ include: 'always' }), next: field.one(() => Order, { nullable: true }) },
  { id: 'id' },
);

test.each(['3.0', '3.1'])('a validator accepts a %s document', async (version) => {
  const api = openApi({ version });
  const paths = Object.fromEntries(
    ['popcorn', 'rest', 'sideload'].map((dialect) => [
      `/${dialect}`,
      { get: api.operation(endpoint(Order, { dialect })) },
    ]),
  );
  expect(await new Validator().validate(api.document({ info: { title: 'Shop', version: '1' }, paths }))).toEqual({
    valid: true,
  });
});
