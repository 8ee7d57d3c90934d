import type { Settings } from './settings.js';

/** Filled in by the build. */
declare const PAGE: Readonly<Record<'html' | 'css' | 'icon' | 'script', string>>;

export interface Reply {
  readonly status: 200 | 404 | 405;
  readonly headers: Record<string, string>;
  readonly body: string;
}

export const POLICY = 'Content-Security-Policy';

// The page asks for these as `?file=…`, so one route serves everything, under whatever path a proxy gives it.
const FILES = new Map([
  ['explorer.js', { type: 'text/javascript', body: PAGE.script }],
  ['explorer.css', { type: 'text/css', body: PAGE.css }],
  ['icon.svg', { type: 'image/svg+xml', body: PAGE.icon }],
]);

export const isRead = (method = 'GET') => method === 'GET' || method === 'HEAD';

/** `policy` is the one that the application has already given the response, if any. It is kept. */
export function respond(settings: Settings, request: { method?: string; url?: string }, policy?: unknown): Reply {
  if (!isRead(request.method)) return reply(405, 'text/plain', 'The explorer takes GET.', { Allow: 'GET, HEAD' });
  const name = /[?&]file=([^&#]*)/.exec(request.url ?? '')?.[1];
  if (name !== undefined) {
    const file = FILES.get(name);
    return file ? reply(200, file.type, file.body) : reply(404, 'text/plain', 'The explorer has no such file.');
  }
  const html = PAGE.html
    .replace(' data-script', nonceIn(policy, 'script-src'))
    .replace(' data-style', nonceIn(policy, 'style-src'))
    .replace('"settings go here"', () => JSON.stringify(settings).replaceAll('<', '\\u003c'));
  return reply(200, 'text/html', html, policy ? {} : { [POLICY]: ownPolicy(settings) });
}

function reply(status: Reply['status'], type: string, body: string, more = {}): Reply {
  const headers = {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    ...more,
  };
  return { status, headers, body };
}

/** The attribute that admits a tag under a policy that goes by nonce. */
function nonceIn(policy: unknown, directive: string): string {
  const [nonce] = [directive, 'default-src'].flatMap(
    (name) => new RegExp(`${name}[^;]*'nonce-([\\w+/=-]+)'`).exec(String(policy))?.[1] ?? [],
  );
  return nonce ? ` nonce="${nonce}"` : '';
}

function ownPolicy({ baseUrl = '' }: Settings): string {
  const api = baseUrl.startsWith('http') ? new URL(baseUrl).origin : "'self'";
  const own = "script-src 'self'; style-src 'self'; img-src 'self'";
  return `default-src 'none'; ${own}; connect-src ${api}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}
