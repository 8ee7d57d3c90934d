import type { Run } from '../load/run.js';
import { addMemory, addSize } from '../write/count.js';
import { writeFrame } from '../write/frame.js';
import { attributesFrame } from './attributes.js';
import { type Data, type Identifier, isList, type Outline, type Resource } from './outline.js';

/** A document as JSON-ready values. */
export function writeDocument({ data, included, others }: Outline, run: Run): unknown {
  const identifier = ({ type, id }: Identifier) => {
    addSize(run, type.length + id.length);
    addMemory(run, 64);
    return { type, id };
  };
  const resource = (own: Resource) => {
    const attributes = attributesFrame(own, run);
    const related = own.relationships.map((each) => [each.choice.slot.name, { data: mapData(each.data, identifier) }]);
    return {
      ...identifier(own),
      ...(attributes && { attributes: writeFrame(attributes, run) }),
      ...(related.length > 0 && { relationships: Object.fromEntries(related) }),
    };
  };
  return {
    data: mapData(data, resource),
    ...(included && { included: included.map(resource) }),
    ...Object.fromEntries(others),
  };
}

function mapData<Item>(data: Data<Item>, write: (item: Item) => unknown): unknown {
  return isList(data) ? data.map(write) : data && write(data);
}
