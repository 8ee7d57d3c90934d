// A random blog, for what the other worlds lack: unions, counts, needs, lists of ids, tuple keys and arguments.
import { endpoint, field, model, union } from '../../src/index.js';
import { SECRET } from './world.js';

const STATUSES = ['new', 'live', 'gone'];
const CRITERIA = ['votes', 'status', 'text'];
const VALUES = { votes: [0, 1, 2, -1.5], status: STATUSES, text: ['', 'a', 'B', 'é', '😀', '\uffee', 'a&b=%'] };

/** Plain facts, which `serve` serves and `expectedPosts` reads naively. */
export function randomBlog(dice) {
  const orNull = (name) => (dice.oneIn(5) ? null : dice.pick(VALUES[name]));
  const entry = (id, kind) => ({ id, kind, votes: orNull('votes'), status: orNull('status'), text: orNull('text') });
  const comments = dice.some(6, (id) => entry(id, 'note'));
  // The two members share ids.
  const files = dice.some(5, (index) => entry(index >> 1, index % 2 ? 'photo' : 'video'));
  const subset = (list) => dice.shuffle(list).slice(dice.upTo(2));
  const posts = Array.from({ length: 1 + dice.upTo(2) }, (_, id) => ({
    id,
    denied: dice.oneIn(3),
    lists: { comments: subset(comments), files: subset(files), tags: subset(comments), drafts: subset(comments) },
  }));
  const options = () => ({ limit: dice.pick([undefined, 2]), sort: dice.pick([undefined, '-votes', 'text,status']) });
  return {
    posts,
    comments,
    dialect: dice.pick(['popcorn', 'rest', 'sideload']),
    options: { comments: options(), files: options(), tags: options(), drafts: options() },
    via: {
      comments: dice.pick(['row', 'loader', 'tuple', 'applying']),
      files: dice.pick(['row', 'loader', 'applying']),
    },
  };
}

/** Filters, sorts and cuts as the manual says. */
export function arranged(list, { filter, sort, offset, limit }) {
  const rank = (name, value) => (name === 'status' ? STATUSES.indexOf(value) : value);
  const order = (name, a, b) => {
    if (a === null || b === null) return (a === null) - (b === null);
    return name === 'text' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : rank(name, a) - rank(name, b);
  };
  const holds = (row, { field: name, operator, value }) => {
    if (operator === 'null') return (row[name] === null) === value;
    if (row[name] === null) return false;
    if (operator === 'in') return value.includes(row[name]);
    const by = order(name, row[name], value);
    return { eq: by === 0, ne: by !== 0, lt: by < 0, lte: by <= 0, gt: by > 0, gte: by >= 0 }[operator];
  };
  const terms = sort.length > 0 ? [...sort, { field: 'id' }] : [];
  return list
    .filter((row) => filter.every((condition) => holds(row, condition)))
    .sort((a, b) =>
      terms.reduce((by, { field: name, descending }) => by || (descending ? -1 : 1) * order(name, a[name], b[name]), 0),
    )
    .slice(offset, offset + (limit ?? Infinity));
}

/** `salt` changes every hidden value, and the length of every hidden list. */
export function serve({ posts, comments, dialect, options, via }, salt, routeOptions) {
  const secret = `${SECRET}${salt}`;
  const stored = (row) => ({ ...row, ip: secret, gps: row.kind === 'photo' ? secret : 'here', undeclared: secret });
  const shared = () => ({
    id: field.number(),
    votes: field.number(),
    status: field.enum(STATUSES),
    text: field.string(),
    ip: field.string({ include: 'never' }),
  });
  const Note = model('Note', shared(), { id: 'id' });
  const Photo = model('Photo', { ...shared(), gps: field.string({ include: 'never' }) }, { id: 'id' });
  const Video = model('Video', { ...shared(), gps: field.string() }, { id: 'id' });
  const File = union('File', { photo: Photo, video: Video }, { by: 'kind' });

  const listOf = (post, name) => {
    const hidden = name === 'drafts' && post.denied;
    return hidden ? Array(salt).fill(stored({ id: 9, votes: salt, text: secret })) : post.lists[name].map(stored);
  };
  const list = (name, target, more) => {
    const load = async (keys, info) =>
      new Map(
        keys.map((key) => {
          const rows = listOf(posts[[key].flat().at(-1)], name);
          return [key, info.arguments ? arranged(rows, info.arguments) : rows];
        }),
      );
    const count = async (keys, info) => new Map([...(await load(keys, info))].map(([key, rows]) => [key, rows.length]));
    const how = {
      loader: { load },
      tuple: { load, key: ['tenant', 'id'] },
      applying: { load: Object.assign((...given) => load(...given), { appliesArguments: true, count }) },
    }[via[name]];
    return field.many(() => target, {
      maxLimit: 9,
      sortable: CRITERIA,
      filterable: CRITERIA,
      ...options[name],
      ...how,
      ...more,
    });
  };
  const byId = async (ids) => new Map(ids.flatMap((id) => (comments[id] ? [[id, stored(comments[id])]] : [])));
  const Post = model(
    'Post',
    {
      id: field.number({ include: 'always' }),
      comments: list('comments', Note),
      files: list('files', File),
      tags: list('tags', Note, { keys: 'tagIds', load: byId }),
      drafts: list('drafts', Note, { needs: ['bans'], allow: (row) => row.bans.length === 0 }),
      bans: field.many(() => Note, {
        include: 'never',
        load: async (ids) => new Map(ids.map((id) => [id, posts[id].denied ? [{ text: secret }] : []])),
      }),
      ...Object.fromEntries(Object.keys(options).map((name) => [`${name}Count`, field.count(name)])),
      score: field.number({
        needs: ['comments.votes'],
        compute: (row) => row.comments.reduce((sum, { votes }) => sum + votes, 0),
      }),
    },
    { id: 'id' },
  );
  const rows = posts.map((post) => ({
    id: post.id,
    tenant: 't',
    tagIds: [99, ...post.lists.tags.map(({ id }) => id)],
    ...Object.fromEntries(
      ['comments', 'files', 'drafts'].flatMap((name) =>
        (via[name] ?? 'row') === 'row' ? [[name, listOf(post, name)]] : [],
      ),
    ),
  }));
  return { route: endpoint(Post, { dialect, ...routeOptions }), rows };
}

const term = (text) => ({ field: text.replace('-', ''), descending: text[0] === '-' });

/** What is asked of each list: its `fields`, its `count`, and its arguments. */
export function randomAsk(dice, { options }) {
  const condition = () => {
    const [name, operator] = [dice.pick(CRITERIA), dice.pick(['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'null'])];
    const one = () => dice.pick(VALUES[name]);
    return {
      field: name,
      operator,
      value: operator === 'null' ? dice.oneIn(2) : operator === 'in' ? [one(), one()] : one(),
    };
  };
  const sometimes = (make) => (dice.oneIn(3) ? make() : undefined);
  const lists = Object.keys(options)
    .filter(() => dice.oneIn(2))
    .map((name) => {
      const fields = dice.oneIn(4)
        ? undefined
        : ['id', ...dice.some(2, () => dice.pick([...CRITERIA, 'gps', 'ip', 'undeclared']))];
      return {
        name,
        fields,
        count: !fields || dice.oneIn(2),
        filter: dice.oneIn(2) ? dice.some(2, condition) : [],
        sort: sometimes(() =>
          dice
            .shuffle(CRITERIA)
            .slice(dice.upTo(2))
            .map((each) => dice.pick(['', '-']) + each)
            .join(),
        ),
        limit: sometimes(() => dice.upTo(3)),
        offset: sometimes(() => dice.upTo(2)),
      };
    });
  return { lists, score: dice.oneIn(2) };
}

export function spellAsk({ dialect }, { lists, score }, order = (list) => list) {
  const own = ['id', ...(score ? ['score'] : []), ...lists.flatMap(({ name, count }) => (count ? `${name}Count` : []))];
  const selected = lists.filter(({ fields }) => fields);
  const pairs =
    dialect === 'sideload'
      ? [['fields', own], ...selected.map(({ name, fields }) => [`fields:${name}`, fields])]
      : [['include', `[${order([...own, ...selected.map(({ name, fields }) => `${name}[${fields}]`)])}]`]];
  for (const { name, filter, ...others } of lists) {
    for (const kind of ['sort', 'limit', 'offset'])
      if (others[kind] !== undefined) pairs.push([`${kind}:${name}`, others[kind]]);
    for (const { field: by, operator, value } of filter) pairs.push([`filter:${name}[${by}][${operator}]`, value]);
  }
  return `${new URLSearchParams(order(pairs))}`;
}

/** Each post's counts and score, and its lists as `kind:id`. */
export function expectedPosts({ posts, options }, { lists, score }) {
  return posts.map((post) => {
    const expected = { id: post.id };
    if (score) expected.score = post.lists.comments.reduce((sum, { votes }) => sum + votes, 0);
    for (const {
      name,
      fields,
      count,
      filter,
      sort = options[name].sort,
      limit = options[name].limit,
      offset = 0,
    } of lists) {
      if (name === 'drafts' && post.denied) continue;
      const rows = post.lists[name];
      if (count) expected[`${name}Count`] = arranged(rows, { filter, sort: [], offset: 0 }).length;
      if (fields) {
        const kept = arranged(rows, { filter, sort: sort?.split(',').map(term) ?? [], offset, limit });
        expected[name] = kept.map(({ kind, id }) => `${kind}:${id}`);
      }
    }
    return expected;
  });
}

/** The same, from a body in any dialect. */
export function postsIn(body) {
  const { Data, data, collection } = JSON.parse(body);
  const label = ({ type, kind = type?.toLowerCase() ?? 'note', id }) => `${kind}:${id}`;
  return (Data ?? data ?? collection).map(({ type: _, ...post }) =>
    Object.fromEntries(
      Object.entries(post).map(([name, held]) => [name, Array.isArray(held) ? held.map(label) : held]),
    ),
  );
}
