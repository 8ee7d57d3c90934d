import { checkOptions } from '../check-options.js';
import { asDialect, type Dialect } from '../dialect/names.js';
import { checkRoute } from './check-route.js';
import { documentFrame } from './document.js';
import { errorDocument } from './errors.js';
import { jsonApiGrammar } from './grammar.js';
import { createIdentity } from './identity.js';
import { MEDIA_TYPE, negotiate } from './negotiate.js';

/**
 * The options of `jsonApi()`.
 *
 * @example
 * const options: JsonApiOptions = { types: { Person: 'people' } };
 */
export interface JsonApiOptions {
  /** Resource types by model name, or a function of that name. Default: the name in camelCase. */
  readonly types?: Readonly<Record<string, string>> | ((modelName: string) => string | undefined);
}

const RULES = {
  types: [
    "an object such as { Person: 'people' }, or a function",
    (value: unknown) => Object(value) === value && !Array.isArray(value),
  ],
} as const;

/** The property is not there at run time. By it, the types of an adapter tell this dialect from the others. */
type JsonApiDialect = Dialect & { readonly '~jsonApi'?: true };

/**
 * The reading side of JSON:API 1.1, as a value for the `dialect` option. Make one, and share it between routes.
 *
 * @example
 * const dialect = jsonApi({ types: { Article: 'articles', Person: 'people' } });
 * app.get('/articles', popcorn(Article, { dialect }), (req, res) => res.json(articles));
 */
export function jsonApi(options: JsonApiOptions = {}): JsonApiDialect {
  checkOptions('jsonApi()', options, RULES);
  const identity = createIdentity(options.types);
  return asDialect({
    name: 'jsonapi',
    grammar: jsonApiGrammar('include'),
    grammarFor: jsonApiGrammar,
    relationsByDefault: true,
    identity,
    frame: documentFrame,
    envelope: undefined,
    error: (info) => ({ contentType: MEDIA_TYPE, body: errorDocument(info) }),
    contentType: MEDIA_TYPE,
    paging: {
      names: { limit: 'page[size]', offset: 'page[offset]', after: 'page[after]' },
      members: (next, total) => ({
        ...(next !== undefined && { links: { next } }),
        ...(total !== undefined && { meta: { total } }),
      }),
    },
    vary: 'Accept',
    negotiate,
    check: checkRoute,
  });
}
