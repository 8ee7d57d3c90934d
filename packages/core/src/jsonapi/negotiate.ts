import type { HeaderReader } from '../dialect/dialect.js';
import { PopcornError } from '../popcorn-error.js';
import { withSource } from './errors.js';

export const MEDIA_TYPE = 'application/vnd.api+json';

const FIX = `Send ${MEDIA_TYPE} with no parameter but "profile". No extension is supported.`;

/** Refuses what JSON:API tells a server to refuse. Any other media type is the application's business. */
export function negotiate(headers: HeaderReader): void {
  const [sent] = instancesIn(headers('content-type'));
  if (sent && !sent.every(isSupported)) {
    const error = new PopcornError('unsupported_media_type', `The request's Content-Type is not supported. ${FIX}`);
    throw withSource(error, { header: 'Content-Type' });
  }
  const accepted = instancesIn(headers('accept'));
  // A weight is not a parameter of the media type.
  const isAcceptable = (each: MediaParameter) => (each[0] === 'q' ? Number(each[1]) !== 0 : isSupported(each));
  if (accepted.length > 0 && !accepted.some((parameters) => parameters.every(isAcceptable))) {
    const error = new PopcornError('not_acceptable', `Nothing in the request's Accept can be served. ${FIX}`);
    throw withSource(error, { header: 'Accept' });
  }
}

type MediaParameter = readonly [name: string, value: string];

function isSupported([name, value]: MediaParameter): boolean {
  return name === 'profile' || (name === 'ext' && value === '');
}

/** The parameters of each instance of the media type in a header. */
function instancesIn(header: ReturnType<HeaderReader>): MediaParameter[][] {
  const text = String(header ?? '');
  if (!text.includes(';')) return [];
  // Quoted text may hold commas and semicolons, and all that matters of it is whether there is any.
  const plain = text
    .toLowerCase()
    .replace(/"((?:[^"\\]|\\.?)*)"?/gs, (_, inside: string) => (inside.trim() ? 'uri' : ''));
  return plain.split(',').flatMap((range) => {
    const [type, ...parameters] = range.split(';').map((part) => part.trim());
    return type === MEDIA_TYPE ? [parameters.filter(Boolean).map(splitParameter)] : [];
  });
}

function splitParameter(text: string): MediaParameter {
  const [name = '', value = ''] = text.split('=');
  return [name.trim(), value.trim()];
}
