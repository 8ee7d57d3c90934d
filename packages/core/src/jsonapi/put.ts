// What write.ts does, straight to bytes. The property tests hold the two equal.
import type { Run } from '../load/run.js';
import type { ByteWriter } from '../write/frame.js';
import { attributesFrame } from './attributes.js';
import { type Data, type Identifier, isList, type Outline, type Relationship, type Resource } from './outline.js';

/** Writes an object, all but its closing brace. */
type Put<Item> = (at: number, item: Item, writer: ByteWriter, run: Run) => number;

export function putDocument(start: number, { data, included, others }: Outline, writer: ByteWriter, run: Run): number {
  const { putAscii, putFrame } = writer;
  let at = putData(putAscii(start, '{"data":'), data, putResource, writer, run);
  if (included) at = putData(putAscii(at, ',"included":'), included, putResource, writer, run);
  for (const [name, value] of others) at = putFrame(putAscii(at, `,"${name}":`), { kind: 'value', value });
  return putAscii(at, '}');
}

function putData<Item>(start: number, data: Data<Item>, put: Put<Item>, writer: ByteWriter, run: Run): number {
  const { putAscii } = writer;
  if (!isList(data)) return data ? putAscii(put(start, data, writer, run), '}') : putAscii(start, 'null');
  let at = start;
  for (let index = 0; index < data.length; index++) {
    at = put(putAscii(at, index === 0 ? '[' : '},'), data[index] as Item, writer, run);
  }
  return putAscii(at, data.length > 0 ? '}]' : '[]');
}

const putIdentifier: Put<Identifier> = (at, { type, id }, { makeRoom, putAscii, putString }) =>
  putString(putAscii(putString(putAscii(makeRoom(at), '{"type":'), type), ',"id":'), id);

const putResource: Put<Resource> = (start, resource, writer, run) => {
  const { makeRoom, putAscii, putFrame, putString } = writer;
  let at = putIdentifier(start, resource, writer, run);
  const attributes = attributesFrame(resource, run);
  if (attributes) at = putFrame(putAscii(at, ',"attributes":'), attributes);

  const { relationships } = resource;
  for (let index = 0; index < relationships.length; index++) {
    const { choice, data } = relationships[index] as Relationship;
    at = putString(putAscii(makeRoom(at), index === 0 ? ',"relationships":{' : '},'), choice.slot.name);
    at = putData(putAscii(at, ':{"data":'), data, putIdentifier, writer, run);
  }
  return relationships.length > 0 ? putAscii(at, '}}') : at;
};
