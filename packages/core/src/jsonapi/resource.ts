// A resource object, as plain values and as bytes. The property tests hold the two equal.
import type { Run } from '../load/run.js';
import { type ByteWriter, type Frame, writeFrame } from '../write/frame.js';
import { addMemory, addSize } from '../write/scalar.js';
import { attributesFrame } from './attributes.js';
import type { Identifier, Relationship, Resource } from './collect.js';

export function resourceFrame(resource: Resource, run: Run): Frame {
  return {
    kind: 'own',
    value: resource,
    write: () => writeResource(resource, run),
    put: (at, writer) => putResource(at, resource, writer, run),
  };
}

/** In declaration order, whichever path brought each. */
function relationshipsOf({ relationships, next }: Resource): readonly Relationship[] {
  return next ? relationships.sort((a, b) => a.choice.slot.index - b.choice.slot.index) : relationships;
}

const isList = (data: Relationship['data']): data is readonly Identifier[] => Array.isArray(data);

function writeResource(resource: Resource, run: Run): unknown {
  const identifier = ({ type, id }: Identifier) => {
    addSize(run, type.length + id.length);
    addMemory(run, 64);
    return { type, id };
  };
  const attributes = attributesFrame(resource, run);
  const relationships = relationshipsOf(resource).map(({ choice, data }) => [
    choice.slot.name,
    { data: isList(data) ? data.map(identifier) : data && identifier(data) },
  ]);
  return {
    ...identifier(resource),
    ...(attributes && { attributes: writeFrame(attributes, run) }),
    ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
  };
}

function putResource(start: number, resource: Resource, writer: ByteWriter, run: Run): number {
  const { putAscii, putString } = writer;
  let at = putOpenIdentifier(start, resource, writer);
  const attributes = attributesFrame(resource, run);
  if (attributes) at = writer.putFrame(putAscii(at, ',"attributes":'), attributes);

  const relationships = relationshipsOf(resource);
  for (let index = 0; index < relationships.length; index++) {
    const { choice, data } = relationships[index] as Relationship;
    at = putString(putAscii(writer.makeRoom(at), index === 0 ? ',"relationships":{' : '},'), choice.slot.name);
    at = putLinkage(putAscii(at, ':{"data":'), data, writer);
  }
  return putAscii(at, relationships.length > 0 ? '}}}' : '}');
}

function putLinkage(start: number, data: Relationship['data'], writer: ByteWriter): number {
  const { putAscii } = writer;
  if (!isList(data)) return data ? putAscii(putOpenIdentifier(start, data, writer), '}') : putAscii(start, 'null');
  let at = putAscii(start, '[');
  for (let index = 0; index < data.length; index++) {
    at = putOpenIdentifier(index > 0 ? putAscii(at, '},') : at, data[index] as Identifier, writer);
  }
  return putAscii(at, data.length > 0 ? '}]' : ']');
}

function putOpenIdentifier(
  at: number,
  { type, id }: Identifier,
  { makeRoom, putAscii, putString }: ByteWriter,
): number {
  return putString(putAscii(putString(putAscii(makeRoom(at), '{"type":'), type), ',"id":'), id);
}
