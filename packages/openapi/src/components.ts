import type { OpenApiVersion, Schema } from './types.js';

/** The named schemas of one document. */
export class Components {
  readonly version: OpenApiVersion;
  readonly #prefix: string;
  readonly #schemas = new Map<string, Schema>();
  readonly #names = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(version: OpenApiVersion, prefix: string) {
    this.version = version;
    this.#prefix = prefix;
  }

  /** A reference to the schema of one variant of a model, which is built the first time that it is asked for. */
  refer(modelKey: string, variant: string, wantedName: string, build: () => Schema): Schema {
    return this.#refer(JSON.stringify([modelKey, variant]), () => this.#claim(wantedName, false), build);
  }

  /** The same for a schema of this package's own. `key` tells apart those that want one name. */
  referToOwn(wantedName: string, build: () => Schema, key = wantedName): Schema {
    return this.#refer(key, () => this.#claim(wantedName, true), build);
  }

  #refer(key: string, claim: () => string, build: () => Schema): Schema {
    let name = this.#names.get(key);
    if (name === undefined) {
      name = claim();
      // Named before it is built, so that models that lead back to it find it.
      this.#names.set(key, name);
      this.#schemas.set(name, {});
      this.#schemas.set(name, build());
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  toJSON(): Record<string, Schema> {
    return structuredClone(Object.fromEntries(this.#schemas));
  }

  // Names differ by more than case, because client generators make a file of each.
  #claim(wanted: string, isOwn: boolean): string {
    const valid = wanted
      .normalize('NFKD')
      .replace(/\p{Mark}/gu, '')
      .replace(/[^A-Za-z0-9.-]+/g, '_')
      .replace(/^_|_$/g, '');
    // With the prefix `Popcorn`, this package's own names do not get it twice.
    const base = (isOwn && valid.startsWith(this.#prefix) ? '' : this.#prefix) + (valid || 'Model');
    let name = base;
    for (let count = 2; this.#taken.has(name.toLowerCase()); count++) name = `${base}_${count}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}
