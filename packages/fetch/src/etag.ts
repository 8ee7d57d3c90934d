import type { Answer, Conditions } from '@popcorn/core/adapter';

/** An answer with the hash of its body. The tag is weak, since a server may compress the body afterwards. */
export async function withEtag(answer: Answer): Promise<Answer> {
  // An empty body is that of a HEAD, which says nothing of what a GET would send.
  if (answer.status || answer.body.length === 0) return answer;
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', answer.body), 0, 18);
  return { ...answer, etag: `W/"${btoa(String.fromCharCode(...hash))}"` };
}

/** On other methods it is the precondition of a write, which is the handler's business. */
export function conditionsOf({ method, headers }: Request): Conditions | undefined {
  const tags = headers.get('if-none-match');
  return tags && (method === 'GET' || method === 'HEAD') ? { 'if-none-match': tags } : undefined;
}
