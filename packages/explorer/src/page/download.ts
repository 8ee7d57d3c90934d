// Saves a whole list in one of its route's formats. A link would not do, since it cannot carry the request's headers.
import { byId, element } from './dom.js';
import { pairsOf } from './query.js';
import { type Call, urlOf } from './request.js';
import type { Route } from './route.js';

const PAGING = ['limit', 'offset', 'after', 'total'];
/** Long enough for a browser to have begun to save the file. */
const URL_LIFETIME = 60_000;

let shownFor: Route | undefined;

export function showDownloads(route: Route): void {
  if (route === shownFor) return;
  shownFor = route;
  const buttons = (route.description.list?.formats ?? []).map(({ name }) =>
    element('button', { type: 'button', value: name }, `Download all as ${name.toUpperCase()}`),
  );
  byId('downloads').replaceChildren(...buttons);
  byId('download-status').textContent = '';
}

export async function download(call: Call, format: string): Promise<void> {
  const status = byId('download-status');
  const say = (text: string, className = '') => Object.assign(status, { textContent: text, className });
  say('Downloading…');
  const fault = call.fault ?? (await save(call, format).catch(() => 'The server did not send the whole file.'));
  say(fault ? `Nothing was saved. ${fault}` : '', 'bad');
}

/** Gives the server's refusal, if there is one. The file is saved only once it is whole. */
async function save(call: Call, format: string): Promise<string | undefined> {
  const response = await fetch(exportUrl(call, format), { headers: [...call.headers], cache: 'no-store' });
  if (!response.ok) return `${response.status}: ${(await response.text()).slice(0, 500)}`;
  // As bytes of no type, it can never be shown as a page of this origin.
  const href = URL.createObjectURL(new Blob([await response.blob()], { type: 'application/octet-stream' }));
  const name = filenameIn(response.headers.get('Content-Disposition') ?? '');
  element('a', { href, download: name ?? `${call.state.route.root.name}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
  return undefined;
}

function exportUrl(call: Call, format: string): string {
  const others = pairsOf(call.state.query).filter(({ name }) => name !== 'format');
  const query = [...others.map(({ name, value }) => `${name}=${value}`), `format=${format}`].join('&');
  const unpaged = call.arguments.filter(({ path, kind }) => path || !PAGING.includes(kind));
  return urlOf({ ...call, state: { ...call.state, query }, arguments: unpaged });
}

function filenameIn(disposition: string): string | undefined {
  const [, encoded] = /filename\*=UTF-8''([^;]+)/i.exec(disposition) ?? [];
  return encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
}
