// Seeded classes with class-transformer's decorators, instances of them, and options to serialize those with.
import { Exclude, Expose, Transform, Type } from 'class-transformer';

const PROPERTIES = ['id', 'name', 'email', '_token', 'tags', 'owner', 'meta', 'kind'];
const GROUPS = [['admin'], ['me'], ['admin', 'me'], []];

function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const chance = (share) => next() < share;
  const oneOf = (items) => items[Math.floor(next() * items.length)];
  const times = (most, make) => Array.from({ length: Math.floor(next() * (most + 1)) }, (_, index) => make(index));
  const some = (shares) =>
    Object.fromEntries(
      Object.entries(shares).flatMap(([key, [share, from]]) => (chance(share) ? [[key, oneOf(from)]] : [])),
    );
  return { chance, oneOf, times, some };
}

const TRANSFORMS = [
  ({ value }) => (typeof value === 'string' ? `<${value}>` : value),
  ({ value }) => value,
  ({ key, type, options }) => `${key} ${type} ${options.groups} ${options.version}`,
  ({ obj }) => typeof obj.name,
  ({ value }) => ({ wrapped: value }),
  ({ value }) => [value],
  () => undefined,
];
const signed = async (value) => (typeof value === 'string' ? `signed ${value}` : value);

/**
 * `tame` leaves out what Popcorn, with no serializer to follow, treats more carefully than class-transformer does: a
 * `toJSON`, a function in a property, a plain row under `type`, and an object that is read as another class than its own
 * or its parent.
 */
export function generate(seed, tame) {
  const { chance, oneOf, times, some } = randomOf(seed);
  const directions = { toClassOnly: [0.12, [true]], toPlainOnly: [0.12, [true]] };
  const audience = { groups: [0.25, GROUPS], since: [0.15, [1, 2, 3]], until: [0.15, [2, 3]] };
  // class-transformer takes the promise of a Map for a Map, and writes it as `{}`.
  const signs = ({ value, obj, key }) => (tame && obj[key] instanceof Map ? value : signed(value));
  const classes = [];
  const holds = new Map();

  for (let index = 0; index < 4; index++) {
    const parent = index > 0 && chance(0.45) ? oneOf(classes) : undefined;
    const made = parent ? class extends parent {} : class {};
    Object.defineProperty(made, 'name', { value: `Class${index}` });
    const { prototype } = made;
    const held = { ...holds.get(parent) };
    if (chance(0.15) || (tame && held.closed)) {
      Exclude()(made);
      held.closed = true;
    } else if (chance(0.08)) Expose()(made);
    if (!tame && chance(0.05)) Expose()(made);
    if (!tame && chance(0.15)) prototype.toJSON = () => ({ from: 'toJSON' });
    Object.defineProperty(prototype, 'label', {
      get() {
        return `label of ${typeof this.id}`;
      },
      set() {},
    });
    prototype.size = function () {
      return Object.keys(this).length;
    };

    for (const property of [...PROPERTIES, 'label', 'size']) {
      const decorate = (decorator) => decorator(prototype, property);
      if (chance(0.12)) decorate(Exclude(some(directions)));
      if (chance(0.35))
        decorate(Expose(some({ ...directions, ...audience, name: [0.25, ['alias', 'name', `${property}_`]] })));
      const isTyped = property in held;
      if (property === 'size' || property === 'label') continue;
      if (!tame || !isTyped) {
        for (const transform of chance(0.2) ? times(2, () => oneOf(TRANSFORMS)) : []) {
          decorate(Transform(transform, some({ ...directions, ...audience })));
          held[`transforms ${property}`] = true;
        }
        if (chance(0.04)) decorate(Transform(signs, { toPlainOnly: true }));
      }
      if (!chance(0.25) || (tame && held[`transforms ${property}`])) continue;
      const target =
        classes.length > 0 && chance(0.7) ? oneOf(classes) : oneOf([String, Number, Boolean, Date, Object]);
      held[property] = [target];
      const form = oneOf(['static', 'static', 'dynamic', 'reflected', 'map', 'discriminated']);
      if (form === 'reflected' || (form === 'map' && !tame)) {
        Reflect.defineMetadata('design:type', form === 'map' ? Map : target, prototype, property);
      }
      if (form === 'discriminated' && classes.length > 0) {
        const subTypes = classes.map((value) => ({ value, name: value.name.toLowerCase() }));
        decorate(
          Type(() => Object, { discriminator: { property: 'kind', subTypes }, keepDiscriminatorProperty: chance(0.5) }),
        );
        held[property] = Object.assign([...classes], { isDiscriminated: true });
      } else if (form === 'dynamic') decorate(Type((help) => (help.property in help.object ? target : undefined)));
      else decorate(form === 'reflected' ? Type() : Type(() => target));
    }
    if (tame) Expose()(prototype, 'decorated');
    classes.push(made);
    holds.set(made, held);
  }

  const options = some({
    groups: [0.5, GROUPS],
    version: [0.35, [0, 1, 2, 3]],
    strategy: [0.12, ['excludeAll', 'exposeAll']],
    excludeExtraneousValues: [0.12, [true]],
    excludePrefixes: [0.2, [['_'], ['_', 'e'], []]],
    exposeUnsetFields: [0.15, [false]],
    exposeDefaultValues: [0.05, [true]],
    enableImplicitConversion: [0.05, [true]],
    enableCircularCheck: [0.03, [true]],
    ignoreDecorators: [0.03, [true]],
    targetMaps: [0.02, [[{ target: classes[3], properties: { owner: classes[0] } }]]],
    type: [0.15, classes],
  });
  const root = options.type && tame ? options.type : oneOf(classes);
  return { options, root, rows: () => rowsOf(seed, tame, classes, holds, root, options) };
}

/** Made anew for each request, since class-transformer writes discriminators into its input. */
function rowsOf(seed, tame, classes, holds, root, options) {
  const { chance, oneOf, times } = randomOf(-seed);
  let count = 0;
  const text = () => `text ${count++}`;
  const scalar = () =>
    oneOf([
      text,
      text,
      text,
      () => count++,
      () => '7.50',
      () => true,
      () => null,
      () => undefined,
      () => new Date(count++),
    ])();

  function object(type, depth, isPlain = false) {
    const made = isPlain || !type ? {} : new type();
    for (const property of PROPERTIES) {
      if (chance(0.7)) made[property] = valueFor(holds.get(type)?.[property], depth + 1);
    }
    return made;
  }

  function valueFor(types, depth) {
    const type = types && oneOf(types);
    if (types?.isDiscriminated) {
      if (depth > 2) return null;
      return chance(0.5) ? object(type, depth) : times(2, () => object(oneOf(types), depth));
    }
    if (depth > 2 || chance(type ? 0.2 : 0.6) || (tame && type && !holds.has(type))) return scalar();
    const one = () => {
      if (holds.has(type) && (tame || chance(0.7))) return object(type, depth, chance(0.4));
      return object(chance(0.6) ? oneOf(classes) : undefined, depth);
    };
    const forms = [one, one, one, () => times(2, one), () => [times(2, one), scalar()], () => new Set(times(2, one))];
    const map = () => new Map(times(2, (index) => [PROPERTIES[index * 3], tame && !type ? scalar() : one()]));
    forms.push(map, () => Promise.resolve(one()));
    if (!tame)
      forms.push(
        () => Buffer.from('ab'),
        () => () => 'called',
        () => new Uint8Array(2),
        () => /a/,
      );
    return oneOf(forms)();
  }

  const row = () => object(root, 0, Boolean(options.type) && !tame && chance(0.5));
  const shapes = [
    row,
    () => times(3, row),
    ...(tame && options.type ? [] : [() => ({ items: times(2, row), _total: 2 })]),
  ];
  return oneOf(shapes)();
}
