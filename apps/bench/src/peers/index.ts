import { byHand } from './by-hand.ts';
import { classTransformer } from './class-transformer.ts';
import { fastJsonStringify } from './fast-json-stringify.ts';
import { graphqlJit, graphqlJs } from './graphql.ts';
import { jsonMask } from './json-mask.ts';
import { popcorn } from './popcorn.ts';

export const PEERS = {
  Popcorn: popcorn({}),
  'Popcorn, no codegen': popcorn({ compile: false }),
  // An envelope that reads its payload gets plain values.
  'Popcorn, plain values': popcorn({
    envelope: { success: (data) => (Array.isArray(data) ? [...data] : { ...data }) },
  }),
  'by hand': byHand,
  'fast-json-stringify': fastJsonStringify,
  'json-mask': jsonMask,
  'graphql-jit': graphqlJit,
  'graphql-js': graphqlJs,
  'class-transformer': classTransformer,
};

export type PeerName = keyof typeof PEERS;
