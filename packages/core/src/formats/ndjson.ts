import { defineFormat } from './define-format.js';
import type { ListFormat } from './types.js';

const MEDIA_TYPE = 'application/x-ndjson';

/**
 * Lets clients export a list with one JSON object to a line, by `format=ndjson` or `Accept: application/x-ndjson`.
 *
 * @example
 * app.get('/posts', popcorn(Post, { list: { formats: [ndjson()] } }), (req, res) => res.json(queryMany(Post)));
 */
export function ndjson(): ListFormat {
  return defineFormat({
    name: 'ndjson',
    mediaType: MEDIA_TYPE,
    headers: () => ({ 'Content-Type': MEDIA_TYPE }),
    encoderFor: () => ({ opening: '', line: (row) => `${JSON.stringify(row)}\n` }),
  });
}
