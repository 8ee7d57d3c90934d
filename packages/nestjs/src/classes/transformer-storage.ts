import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The options that class-transformer's decorators share. */
export interface DecoratorOptions {
  readonly name?: string;
  readonly groups?: readonly string[];
  readonly since?: number;
  readonly until?: number;
  readonly toClassOnly?: boolean;
  readonly toPlainOnly?: boolean;
}

interface Entry {
  readonly options?: DecoratorOptions;
}

export interface TransformEntry extends Entry {
  readonly transformFn: (parameters: {
    value: unknown;
    key: string;
    obj: object;
    type: 0 | 1;
    options: object;
  }) => unknown;
}

export interface TypeEntry {
  readonly typeFunction?: (help: { newObject: object; object: object; property: string }) => unknown;
  readonly reflectedType?: unknown;
  readonly options?: { readonly discriminator?: Discriminator };
}

export interface Discriminator {
  readonly property?: string;
  readonly subTypes?: readonly { readonly name: string; readonly value: unknown }[];
}

/** By class, then by property. A decorator on the class itself has no property. */
type Table<Value> = ReadonlyMap<unknown, ReadonlyMap<string | undefined, Value>>;

/** Where class-transformer's decorators leave their notes. It has no public way to read them. */
export interface Storage {
  readonly _excludeMetadatas: Table<Entry>;
  readonly _exposeMetadatas: Table<Entry>;
  readonly _transformMetadatas: Table<readonly TransformEntry[]>;
  readonly _typeMetadatas: Table<TypeEntry>;
}

/** One copy of class-transformer. */
export interface Transformer {
  readonly storage: Storage;
  /** Whether this is the version that the differential test holds `Conversion` to. */
  readonly proven: boolean;
  plainToClass(type: unknown, value: unknown, options: object): unknown;
  classToPlain(value: unknown, options: object): unknown;
}

const known = new Map<string, Transformer>();
const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;

/**
 * Every copy of class-transformer that has been loaded. Resolving the package from here instead could find another
 * copy than the application's, or none, and its `@Exclude()` would then be lost without a word.
 */
export function loadedTransformers(): Transformer[] {
  const paths = Object.keys(createRequire(join(process.cwd(), 'index.js')).cache);
  return paths
    .filter((path) => path.endsWith('storage.js') && STORAGE_FILE.test(path))
    .map((path) => known.get(path) ?? load(path));
}

function load(path: string): Transformer {
  const require = createRequire(path);
  const storage = require(path).defaultMetadataStorage;
  if (!storage?._excludeMetadatas?.get) {
    throw new Error(`Popcorn cannot read the @Exclude() marks of ${path}. It needs class-transformer 0.4 or 0.5.`);
  }
  const { plainToClass, classToPlain } = require('./index.js');
  known.set(path, { storage, plainToClass, classToPlain, proven: require('../package.json').version === '0.5.1' });
  return known.get(path) as Transformer;
}

type Decorators = { Transform(transform: unknown, options: DecoratorOptions): PropertyDecorator };
let installed: Decorators | null | undefined;

/** The copy that is installed beside this package, and so beside Nest's mapped types. */
export function installedTransformer(): Decorators | null {
  try {
    if (installed === undefined) installed = createRequire(import.meta.url)('class-transformer') as Decorators;
  } catch {
    installed = null;
  }
  return installed;
}

/** Whether class-transformer is part of a bundle, where its storage is out of reach. Another copy may lie beside that. */
export async function isBundled(): Promise<boolean> {
  class Probe {}
  try {
    (await import('class-transformer')).Exclude()(Probe);
  } catch {
    return false;
  }
  return !loadedTransformers().some(({ storage }) => storage._excludeMetadatas.has(Probe));
}
