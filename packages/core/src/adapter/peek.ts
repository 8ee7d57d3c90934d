import { collect, opensLikeJson } from './json-text.js';

/** How long a body may take to end and still count as whole. One that is in memory does not wait at all. */
const GRACE_MS = 20;

/**
 * A fetch `Response` does not tell a string from a live stream. This reads a copy of its body, and gives the bytes if
 * they open like JSON and are all there at once. The response itself stays unread.
 */
export async function peek(response: Response, most: number): Promise<Uint8Array | undefined> {
  if (!response.body || response.headers.has('transfer-encoding')) return undefined;
  const reader = (response.clone().body as ReadableStream<Uint8Array>).getReader();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, GRACE_MS);
  });
  let isWhole = true;

  async function* chunks() {
    for (let isFirst = true; isWhole; isFirst = false) {
      const step = await Promise.race([reader.read(), late]);
      if (step?.done) return;
      if (step && (!isFirst || opensLikeJson(step.value))) yield step.value;
      else isWhole = false;
    }
  }

  try {
    const bytes = await collect(chunks(), most);
    return isWhole ? bytes : undefined;
  } finally {
    clearTimeout(timer);
    // Not awaited: one half of a cloned body is cancelled only when the other is too.
    reader.cancel().catch(() => {});
  }
}
