import { withTypeAndId } from '../dialect/type-and-id.js';
import { entry } from '../entry.js';
import type { Model } from '../model/types.js';
import type { Identity, Layout } from '../select/layout.js';
import type { Route } from '../select/place.js';
import type { JsonApiOptions } from './json-api.js';
import type { RequestTree } from './request-tree.js';

const MEMBER_NAME = /^(?![-_ ])[-\w \u0080-\uffff]+(?<![-_ ])$/;

export const NAME_RULE = 'letters and digits, with "-", "_" or spaces only between them';

export function isMemberName(name: unknown): name is string {
  return typeof name === 'string' && MEMBER_NAME.test(name);
}

export function isIdentifying(name: string): boolean {
  return name === 'type' || name === 'id';
}

export function typeOf({ dialect }: Route, { model }: Layout): string {
  return (dialect.identity as Identity).typeOf(model as Model);
}

export function createIdentity(types: JsonApiOptions['types'] = {}): Identity {
  const given =
    typeof types === 'function' ? types : (name: string) => (Object.hasOwn(types, name) ? types[name] : undefined);
  const known = new Map<string, string>();
  const typeOfModel = ({ name }: Model) =>
    entry(known, name, () => {
      const type = given(name) ?? camelCase(name);
      if (isMemberName(type)) return type;
      throw new TypeError(`${name}: "${type}" cannot be a JSON:API type. Give jsonApi({ types }) one of ${NAME_RULE}.`);
    });

  return {
    typeOf: typeOfModel,
    mergesRoot: true,
    fieldsOf(model) {
      const fields = withTypeAndId(model, typeOfModel(model), 'JSON:API');
      // An id such as `_id` is written as `id`, so it need not be an attribute too.
      return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== model.id || isMemberName(name)));
    },
    overrules({ layout, tree }, { name }) {
      const listed = layout.identified && (tree as RequestTree).fieldsets?.get(typeOfModel(layout.model as Model));
      if (!listed) return undefined;
      return listed.has(name) || isIdentifying(name) || tree.fields.get(name)?.expand !== undefined;
    },
  };
}

/** `BlogPost`, `blog_post` and `BLOG POST` all give `blogPost`, and `APIKey` gives `apiKey`. */
function camelCase(name: string): string {
  const [first = '', ...others] = name.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const head = first.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase());
  const capitalized = (word: string) =>
    word.charAt(0).toUpperCase() + (word === word.toUpperCase() ? word.toLowerCase() : word).slice(1);
  return head + others.map(capitalized).join('');
}
