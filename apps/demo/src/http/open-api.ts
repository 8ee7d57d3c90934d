import { endpoint } from '@popcorn/core';
import { openApi } from '@popcorn/openapi';
import { z } from 'zod';
import { type Edition, optionsOf } from '../dialects.js';
import { Id, NewOrder } from '../shop/inputs.js';
import { entriesOf } from '../shop/resources.js';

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

export function openApiDocument(editions: readonly Edition[]): object {
  const api = openApi();
  const paths: Record<string, object> = {};
  for (const edition of editions) {
    const { name: tag, prefix, resources } = edition;
    for (const [name, model] of entriesOf(resources)) {
      const route = endpoint(model, optionsOf(edition));
      const path = `${prefix}/${name}`;
      const tags = [tag];
      const list = api.operation(endpoint(model, optionsOf(edition, name)), {
        tags,
        summary: `List ${name}`,
        parameters: [ROLE],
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
