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
  readonly transformFn: (parameters: { value: unknown; key: string; obj: object; type: 1; options: object }) => unknown;
}

/** By class, then by property. A decorator on the class itself has no property. */
type Table<Value> = ReadonlyMap<unknown, ReadonlyMap<string | undefined, Value>>;

/** Where class-transformer's decorators leave their notes. It has no public way to read them. */
export interface Storage {
  readonly _excludeMetadatas: Table<Entry>;
  readonly _exposeMetadatas: Table<Entry>;
  readonly _transformMetadatas: Table<readonly TransformEntry[]>;
  readonly _typeMetadatas: Table<{ readonly typeFunction?: (help: object) => unknown }>;
}

const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;

/**
 * The storage of every copy of class-transformer that has been loaded. Resolving the package from here instead could
 * find another copy than the application's, or none, and its `@Exclude()` would then be lost without a word.
 */
export function loadedStorages(): Storage[] {
  const { cache } = createRequire(join(process.cwd(), 'index.js'));
  return Object.keys(cache)
    .filter((path) => STORAGE_FILE.test(path))
    .map((path) => {
      const storage = cache[path]?.exports.defaultMetadataStorage;
      if (storage?._excludeMetadatas?.get) return storage;
      throw new Error(`Popcorn cannot read the @Exclude() marks of ${path}. It needs class-transformer 0.4 or 0.5.`);
    });
}

/** Throws if class-transformer is part of a bundle, where its storage is out of reach. */
export async function checkNotBundled(): Promise<void> {
  if (loadedStorages().length > 0) return;
  try {
    await import('class-transformer');
  } catch {
    return;
  }
  if (loadedStorages().length > 0) return;
  throw new Error(
    'Popcorn cannot read @Exclude() from a bundled class-transformer. Mark "class-transformer" as external in the bundler.',
  );
}
