import { type Explorer, explorer } from '@popcorn/explorer';
import { Router } from 'express';
import { EDITIONS, optionsOf } from '../dialects.js';
import { entriesOf } from '../shop/resources.js';

const FIRST_SIGHT = '&include=[id,status,customer[name],items[qty,product[name]]]';

function shopExplorer(role: string): Explorer {
  const routes = EDITIONS.flatMap((edition) =>
    entriesOf(edition.resources).flatMap(([name, model]) => {
      const path = `${edition.prefix}/${name}`;
      return [
        [`${path}?limit=3${path === '/orders' ? FIRST_SIGHT : ''}`, [model, optionsOf(edition, name)]],
        [`${path}/:id`, [model, optionsOf(edition)]],
      ] as const;
    }),
  );
  return explorer(Object.fromEntries(routes), {
    headers: { 'Demo-Role': role, 'Demo-Trace': 'sql' },
    sqlHeader: 'Demo-SQL',
    links: { OpenAPI: '/openapi.json' },
  });
}

/** The explorer's own address for a link of the form `?route=orders/:id&dialect=rest&id=7&select=…`. */
function fromShortLink(given: URLSearchParams): string | undefined {
  const route = given.get('route');
  if (!route || route.startsWith('/')) return undefined;
  const prefix = EDITIONS.find(({ name }) => name === given.get('dialect'))?.prefix ?? '';
  return `/?${new URLSearchParams({
    route: `${prefix}/${route}`,
    ...(route.endsWith('/:id') ? { ':id': given.get('id') ?? '1' } : { query: `limit=${given.get('limit') ?? 3}` }),
    select: given.get('select') ?? '',
    role: given.get('role') ?? 'customer',
  })}`;
}

export function explorerRouter(): Router {
  const [customer, staff] = [shopExplorer('customer'), shopExplorer('staff')];
  return Router()
    .get('/', (req, res) => {
      const given = new URL(req.url, 'http://demo').searchParams;
      const address = fromShortLink(given);
      if (address) res.redirect(address);
      else (given.get('role') === 'staff' ? staff : customer).node(req, res);
    })
    .get(['/explorer.js', '/explorer.css', '/icon.svg'], (req, res) => res.redirect(`/?file=${req.path.slice(1)}`));
}
