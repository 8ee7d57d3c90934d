// Generates the writer of one model. Only the model goes into the code: the selection switches fields on at run time.
//
// In the generated code `o` is the row, `x` a field's value, `p` the position in the buffer `b`, `d` the depth, and
// `s` the byte that precedes the next key: `{` at first, then `,`. Whatever is not the declared kind of value goes to
// the plain writer, which is what keeps the two writers alike.
import type { Layout, Slot } from '../../select/layout.js';
import { MASK_BITS } from '../../select/place.js';
import { CONSTANT } from '../../select/slot.js';
import { FULL, ROOM } from './output.js';
import { SMALL } from './put.js';

const CHECK_ROOM = `if(p>${FULL})p=flush(p);`;
const IS_ROW =
  'typeof x==="object"&&x!==null&&x[Symbol.iterator]===undefined&&typeof x.then!=="function"&&(x.constructor===Object||isRow(x))';

const codeOf = (character: string) => character.charCodeAt(0);
const encode = (text: string) => new TextEncoder().encode(text);

export function sourceOf({ slots, recursive }: Layout): string {
  let room = ROOM;
  const fields = slots.map((slot) => {
    const key = encode(`${JSON.stringify(slot.name)}:${JSON.stringify(constantOf(slot)) ?? ''}`);
    const most = key.length + SMALL + 16;
    if (most > ROOM) throw new RangeError(`${slot.label}: the name is too long to compile.`);
    room -= most;
    if (room >= 0) return fieldSource(slot, key);
    room = ROOM - most;
    return CHECK_ROOM + fieldSource(slot, key);
  });
  const callbacks = slots.map(({ compute, index }) =>
    compute ? `const compute${index}=slots[${index}].compute;` : '',
  );

  return `${callbacks.join('')}
function writeRow(o,place,run,p,d){
if(run.route.modelOf!==undefined)place=withClassOf(run.route,place,o);
const limits=run.limits,mask=place.mask,choices=place.bySlot;
if(++run.objects>run.objectsDue)checkObjects(run);
if(d++>=limits.nesting)throw limitExceeded(limits,"nesting");
${CHECK_ROOM}
${recursive ? 'if(!enter(o,place,run))return putJson(p,CIRCULAR);' : ''}
let s=${codeOf('{')},x;
${fields.join('\n')}
${recursive ? 'leave(run);' : ''}
if(s===${codeOf('{')})b[p++]=s;
b[p++]=${codeOf('}')};
${CHECK_ROOM}
return p}
function writeList(list,place,slot,run,p,d){
if(d++>=run.limits.nesting)throw limitExceeded(run.limits,"nesting");
b[p++]=${codeOf('[')};
for(let i=0;i<list.length;i++){
if(i>0)b[p++]=${codeOf(',')};
const x=list[i];
if(${IS_ROW})p=writeRow(x,place,run,p,d);
else{p=putValue(p,writeRelated(x,place,slot,false,run,d));${CHECK_ROOM}}}
b[p++]=${codeOf(']')};
${CHECK_ROOM}
return p}
return[writeRow,writeList]`;
}

function constantOf({ compute }: Slot): string | undefined {
  return (compute as { [CONSTANT]?: string } | undefined)?.[CONSTANT];
}

function fieldSource(slot: Slot, key: Uint8Array): string {
  const { index, isDirect } = slot;
  const choice = `choices[${index}]`;
  const selected = index < MASK_BITS ? `(mask&${1 << index})!==0` : `${choice}!==undefined`;
  const allowed = (slot.allow ?? slot.over?.allow) ? `&&isAllowed(slots[${index}],o,run)` : '';
  const source = JSON.stringify(slot.source);
  let read = isDirect ? `o[${source}]` : `readAllowed(${choice},o,o,run)`;
  // On rows that a query has cut down, `compute` is watched for reads of what is missing.
  if (slot.compute && !slot.target && !slot.needs && !slot.table) {
    read = `run.narrowed===undefined?compute${index}(o,run.context):${read}`;
  }
  // An instance in a relation may stand for an object that is not there, and so may what is unusual for a scalar.
  const settled = `x=settle(x,o,${source},slots[${index}])`;
  const before =
    isDirect && slot.target
      ? `if(x!==null&&!(typeof x==="object"&&(x.constructor===Object||x.constructor===Array)))${settled};`
      : '';
  const unusual = isDirect && !slot.target ? settled : 'x';

  const putKey = `b[p]=s;s=${codeOf(',')};${constantSource(key, 1)}`;
  if (constantOf(slot) !== undefined) return `if(${selected}){${putKey}}`;
  const [test, put] = fastPath(slot, choice);
  return `if(${selected}${allowed}){x=${read};${before}
if(${test}){${putKey}${put}}
else if(x===null||(x=writeField(${unusual},${choice},run,d))!==undefined){${putKey}p=putValue(p,x)}}`;
}

/** The test for the value that a field usually holds, and the code that writes such a value. */
function fastPath({ kind, field, index }: Slot, choice: string): [test: string, put: string] {
  const below = `const below=${choice}.place;p=below.layout`;
  if (kind === 'one') return [IS_ROW, `${below}.writeRow(x,below,run,p,d)`];
  if (kind === 'many') return ['Array.isArray(x)', `${below}.writeList(x,below,slots[${index}],run,p,d)`];
  if (kind === 'map') return ['false', ''];
  if ('list' in field.options && field.options.list && kind !== 'json') {
    return ['Array.isArray(x)', `p=putScalars(p,x,slots[${index}],run,d)`];
  }
  if (kind === 'number') return ['typeof x==="number"', 'p=putNumber(p,x)'];
  if (kind === 'date') return ['isOrdinaryDate(x)', 'p=putQuotedDate(p,x)'];
  if (kind === 'boolean') {
    return [
      'typeof x==="boolean"',
      `if(x){${constantSource(encode('true'), 0)}}else{${constantSource(encode('false'), 0)}}`,
    ];
  }
  return ['typeof x==="string"', 'p=putString(p,x)'];
}

/** Stores constant bytes from `p + offset`, up to eight at a time. What spills over is written again by what follows. */
function constantSource(constant: Uint8Array, offset: number): string {
  const padded = new Uint8Array(constant.length + 7);
  padded.set(constant);
  const words = new DataView(padded.buffer);
  let source = '';
  for (let at = 0; at < constant.length; at += 4) {
    const double = words.getFloat64(at, true);
    if (constant.length - at <= 4 || !Number.isFinite(double))
      source += `v.setInt32(p+${at + offset},${words.getInt32(at, true)},true);`;
    else {
      source += `v.setFloat64(p+${at + offset},${double},true);`;
      at += 4;
    }
  }
  return `${source}p+=${constant.length + offset};`;
}
