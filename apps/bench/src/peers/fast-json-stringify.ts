import type { IncludeTree, Model } from '@popcorn/core';
import build, { type Schema } from 'fast-json-stringify';
import { selected } from '../workloads.ts';
import { type Peer, toBytes } from './peer.ts';

function schemaOf(model: Model, tree: IncludeTree): object {
  const properties = selected(model, tree).map(({ name, field, below, target }) => {
    if (target) {
      const items = schemaOf(target, below);
      return [name, field.kind === 'many' ? { type: 'array', items } : items];
    }
    if (field.kind === 'date') return [name, { type: 'string', format: 'date-time' }];
    const type = name === 'id' || name === 'qty' ? 'integer' : field.kind;
    return [name, field.options.nullable ? { type, nullable: true } : { type }];
  });
  // With every property required, it decides its commas ahead of time.
  return { type: 'object', properties: Object.fromEntries(properties), required: [...tree.fields.keys()] };
}

export const fastJsonStringify: Peer = ({ model, tree, data }) => {
  const items = schemaOf(model, tree);
  const stringify = build((Array.isArray(data) ? { type: 'array', items } : items) as Schema);
  return () => toBytes(stringify(data));
};
