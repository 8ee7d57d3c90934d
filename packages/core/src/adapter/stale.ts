/** Headers about the handler's bytes. */
export const OF_BYTES = [
  'content-length',
  'content-encoding',
  'transfer-encoding',
  'accept-ranges',
  'content-md5',
  'content-digest',
  'repr-digest',
  'digest',
];
/** Those, and the validators: they know nothing of the selection, the caller or related data. */
export const OF_VERSION = [...OF_BYTES, 'etag', 'last-modified'];
/** All that describes a body, and so cannot describe an error's. */
export const OF_BODY = [...OF_VERSION, 'content-type', 'content-range', 'content-disposition', 'content-location'];

const OF_CACHING = [
  'cache-control',
  'cdn-cache-control',
  'cloudflare-cdn-cache-control',
  'netlify-cdn-cache-control',
  'vercel-cdn-cache-control',
  'surrogate-control',
  'edge-control',
  'x-accel-expires',
  'expires',
  'age',
  'surrogate-key',
  'cache-tag',
];
const OF_OUTCOME = [
  'location',
  'refresh',
  'link',
  'content-language',
  'preference-applied',
  'x-accel-redirect',
  'x-sendfile',
];

/** What no failure inherits, whoever set it. */
export const OF_SUCCESS = [...OF_BODY, ...OF_CACHING, ...OF_OUTCOME];

/** Headers about the caller or the connection rather than the answer, which middleware after a mount may have set. */
const OF_REQUEST = new RegExp(
  `^(?:${[
    'vary|set-cookie|connection|keep-alive|date|server|x-powered-by|popcorn-ignored',
    'access-control-.+|cross-origin-.+|timing-allow-origin|origin-agent-cluster',
    'content-security-policy.*|strict-transport-security|(?:referrer|permissions)-policy|report-to|reporting-endpoints|nel',
    'x-(?:content-type-options|frame-options|xss-protection|download-options|dns-prefetch-control|permitted-cross-domain-policies)',
    '(?:x-)?rate-?limit.*|(?:x-)?(?:request|correlation|trace)-id|trace(?:parent|state|response)|server-timing',
  ].join('|')})$`,
);

/** Whether a header was set for the success alone: after the mount, which found the `earlier` ones there. */
export function isOfSuccess(name: string, earlier: readonly string[]): boolean {
  return !earlier.includes(name) && !OF_REQUEST.test(name);
}

/** An order not to store a response holds for its failure too. */
export function forbidsStoring(name: string, value: unknown): boolean {
  return name.endsWith('-control') && /\bno-store\b/i.test(String(value));
}
