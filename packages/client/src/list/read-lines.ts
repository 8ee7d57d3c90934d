import type { ClientOptions } from '../options.js';
import { readResponse } from '../read-response.js';
import { ResponseError } from '../response-error.js';

export const NDJSON = 'application/x-ndjson';

/** The rows of an NDJSON response, read only as fast as they are asked for. A broken transfer throws `fetch`'s error. */
export async function* readLines(response: Response, client: ClientOptions): AsyncGenerator<unknown, void> {
  const unexpected = (problem: string, body?: unknown) =>
    new ResponseError('invalid_response', `The response ${problem}`, response, body);
  if (!response.ok || !response.headers.get('Content-Type')?.includes('ndjson')) {
    const body = await readResponse(response, client, (json) => json);
    throw unexpected('is not NDJSON. Does the list have ndjson() in its "formats"?', body);
  }
  const parse = (line: string): unknown => {
    try {
      return JSON.parse(line);
    } catch {
      throw unexpected('has a line that is not JSON.', line);
    }
  };

  // Not every browser can loop over a stream.
  const reader = response.body?.getReader();
  if (!reader) return;
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = decoder.decode(chunk.value, { stream: true }).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      for (const line of lines) if (line.trim()) yield parse(line);
    }
  } finally {
    // Hangs up if the loop was left early. On a stream that has failed, this would only repeat the failure.
    reader.cancel().catch(() => {});
  }
  if (unfinished + decoder.decode()) throw unexpected('was cut off inside a row.', unfinished);
}
