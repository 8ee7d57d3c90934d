import { endpoint } from '@popcorn/core';
import { openApi } from '@popcorn/openapi';
import { z } from 'zod';
import { DIALECTS, LIMITS, PREFIXES } from '../dialects.js';
import { Id, NewOrder, Page } from '../shop/inputs.js';
import { RESOURCES } from '../shop/resources.js';

function schemaOf(input: z.ZodType): object {
  const { $schema: _, ...schema } = z.toJSONSchema(input);
  return schema;
}

const ROLE = {
  name: 'Demo-Role',
  in: 'header',
  description: 'Stands in for authentication. Staff see more fields.',
  schema: { enum: ['staff'] },
};
const ID = { name: 'id', in: 'path', required: true, schema: schemaOf(Id) };
const PAGE = Object.entries(Page.shape).map(([name, input]) => ({ name, in: 'query', schema: schemaOf(input) }));

export function openApiDocument(): object {
  const api = openApi();
  const paths: Record<string, object> = {};
  for (const dialect of DIALECTS) {
    for (const [name, model] of RESOURCES) {
      const route = endpoint(model, { dialect, limits: LIMITS });
      const path = `${PREFIXES[dialect]}/${name}`;
      const tags = [dialect];
      const list = api.operation(route, {
        tags,
        summary: `List ${name}`,
        description: 'In the order of their ids. A `Link` header with `rel="next"` leads to the next page.',
        list: true,
        parameters: [...PAGE, ROLE],
        errors: ['5XX'],
      });
      const place = () =>
        api.operation(route, {
          tags,
          summary: 'Place an order',
          list: false,
          status: 201,
          parameters: [ROLE],
          requestBody: { required: true, content: { 'application/json': { schema: schemaOf(NewOrder) } } },
          errors: [413, 415, 422, '5XX'],
        });
      paths[path] = name === 'orders' ? { get: list, post: place() } : { get: list };
      paths[`${path}/{id}`] = {
        get: api.operation(route, {
          tags,
          summary: `Get one ${model.name.toLowerCase()}`,
          list: false,
          parameters: [ID, ROLE],
          errors: [404, '5XX'],
        }),
      };
    }
  }
  return api.document({ info: { title: 'The Popcorn shop', version: '1.0.0' }, paths });
}
