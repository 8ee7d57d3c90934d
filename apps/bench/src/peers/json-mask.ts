import { createRequire } from 'node:module';
import { type Peer, toBytes } from './peer.ts';

const mask: { compile(text: string): unknown; filter(data: unknown, compiled: unknown): unknown } = createRequire(
  import.meta.url,
)('json-mask');

export function maskOf(include: string, data: unknown): () => Uint8Array {
  const compiled = mask.compile(include.slice(1, -1).replaceAll('[', '(').replaceAll(']', ')'));
  return () => toBytes(JSON.stringify(mask.filter(data, compiled)));
}

export const jsonMask: Peer = ({ include, data }) => maskOf(include, data);
