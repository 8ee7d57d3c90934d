import { limitExceeded } from '../limits.js';
import { isThenable } from '../load/kinds.js';
import { isRow, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Route } from '../select/place.js';
import { bodyOf, type Ends, encodedBody } from '../write/bytes/put-frame.js';
import { type Frame, writeFrame } from '../write/frame.js';
import { type Envelope, refusePromises } from './envelope.js';
import { PlacedData } from './placed-data.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** Puts a payload in its envelope. Each returns a promise only if the application's `success` does. */
export interface BodyWriter {
  toValue(frame: Frame, run: Run): unknown;
  toBytes(frame: Frame, run: Run): Bytes | Promise<Bytes>;
}

export function createBodyWriter({ dialect }: Route, envelope: Envelope | false | undefined): BodyWriter {
  if (envelope !== false && envelope?.success) return ownEnvelope(envelope.success);
  const wrap = (envelope !== false && dialect.envelope) || ((data: unknown) => data);
  const ends = JSON.stringify(wrap(null)).split('null') as Ends;
  const toValue = (frame: Frame, run: Run) => wrap(writeFrame(frame, run));
  return { toValue, toBytes: (frame, run) => bodyOf(frame, run, ends) ?? encode(toValue(frame, run), run) };
}

function ownEnvelope(success: NonNullable<Envelope['success']>): BodyWriter {
  // Once it has looked inside a payload, it gets plain values from then on.
  let readsData = false;

  const wrap = <Body>(data: unknown, run: Run, then: (body: unknown) => Body) => {
    const checked = (body: unknown) => {
      refusePromises(body, data);
      return then(body);
    };
    const body = success(data, run.context);
    return body !== data && isThenable(body) ? Promise.resolve(body).then(checked) : checked(body);
  };
  const plainBytes = (frame: Frame, run: Run) => wrap(writeFrame(frame, run), run, (body) => encode(body, run));

  function toBytes(frame: Frame, run: Run): Bytes | Promise<Bytes> {
    const isList = readsData ? undefined : isListFrame(frame);
    if (isList === undefined) return plainBytes(frame, run);
    const { objects, size, memory } = run;
    const data = new PlacedData(isList, () => {
      readsData = true;
      // It may be read long after the response, by whatever the envelope gave it to.
      Object.assign(run, { objects, size, memory });
      return writeFrame(frame, run);
    });
    // A proxy cannot be cloned, so an envelope that clones its payload gets a second call.
    const retry = (error: unknown) => {
      if (data.wasRead || !/could not be cloned|can ?not be cloned/i.test(String(error))) throw error;
      readsData = true;
      return plainBytes(frame, run);
    };
    try {
      const bytes = wrap(data.standIn, run, (body) => {
        const ends = data.wasRead ? undefined : data.endsOf(body);
        return (ends && bodyOf(frame, run, ends)) ?? encode(body, run);
      });
      return bytes instanceof Promise ? bytes.catch(retry) : bytes;
    } catch (error) {
      return retry(error);
    }
  }

  return { toValue: (frame, run) => wrap(writeFrame(frame, run), run, (body) => body), toBytes };
}

/** Whether the payload will be a list or an object, if that can be told without writing it. */
function isListFrame(frame: Frame): boolean | undefined {
  if (frame.kind !== 'rows') return frame.kind === 'object' ? false : undefined;
  const { place, value } = frame;
  if (!place.layout.model && (value as Row | undefined)?.toJSON !== undefined) return undefined;
  if (Array.isArray(value)) return true;
  return isRow(value) && (place.layout.model || value.constructor === Object) ? false : undefined;
}

function encode(value: unknown, run: Run): Bytes {
  const body = encodedBody(value ?? null, run);
  if (body.length > run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
  return body;
}
