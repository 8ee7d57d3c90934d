import type { DataSource, EntityMetadata, EntitySchema } from 'typeorm';
import * as typeorm from 'typeorm';
import { EntitySchemaTransformer } from 'typeorm/entity-schema/EntitySchemaTransformer.js';
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';

export type ColumnMetadata = EntityMetadata['columns'][number];
export type RelationMetadata = EntityMetadata['relations'][number];

/** Finds a source's metadata. A data source has none until it connects, and models are needed at module load. */
export function metadataFinder(dataSource: DataSource | undefined, sources: readonly unknown[]) {
  let known: Map<unknown, EntityMetadata> | undefined;
  return (source: unknown, label: string): EntityMetadata => {
    const isSchema = typeorm.InstanceChecker.isEntitySchema(source);
    if (typeof source !== 'function' && !isSchema) {
      throw new TypeError(`${label}: "source" must be an entity class or an EntitySchema.`);
    }
    known ??= byTargetAndName(
      dataSource?.isInitialized ? dataSource.entityMetadatas : buildOffline(dataSource, sources),
    );
    const found = known.get(isSchema ? source.options.name : source);
    if (found) return found;
    const name = isSchema ? source.options.name : (source as () => void).name;
    throw new TypeError(
      `${label}: ${name} is no entity. Mark it @Entity(), and list it in the data source's "entities".`,
    );
  };
}

function byTargetAndName(all: readonly EntityMetadata[]): Map<unknown, EntityMetadata> {
  return new Map([...all].reverse().flatMap((each) => [each.name, each.target].map((key) => [key, each] as const)));
}

function buildOffline(given: DataSource | undefined, sources: readonly unknown[]): EntityMetadata[] {
  const dataSource = given ?? new typeorm.DataSource({ type: 'postgres', driver: {} });
  // Building binds the getters of lazy relations, on the entities' prototypes, to the data source that it is given.
  const standIn = Object.create(dataSource, { relationLoader: { value: { enableLazyLoad() {} } } });
  const listed = new Set([...sources, ...Object.values(dataSource.options.entities ?? [])]);
  const schemas = [...listed].filter((each): each is EntitySchema => typeorm.InstanceChecker.isEntitySchema(each));
  const classes = [...listed].filter((each) => typeof each === 'function');
  try {
    return [
      ...new EntityMetadataBuilder(standIn, typeorm.getMetadataArgsStorage()).build(withRelatives(classes)),
      ...new EntityMetadataBuilder(standIn, new EntitySchemaTransformer().transform(schemas)).build(),
    ];
  } catch (cause) {
    throw new TypeError(
      `fromTypeOrm() could not read the entities: ${(cause as Error).message} Call it in a module of its own that imports them, and describe each related EntitySchema, if only with pick: [].`,
      { cause },
    );
  }
}

type Class = ReturnType<typeof typeorm.getMetadataArgsStorage>['tables'][number]['target'] & object;

/** The classes, with all that they relate to, embed, extend or are extended by. Others may be only half imported. */
function withRelatives(classes: readonly Class[]): Class[] {
  const { tables, relations, embeddeds } = typeorm.getMetadataArgsStorage();
  const isKindOf = (child: unknown, parent: unknown) =>
    child === parent || (typeof parent === 'function' && (child as Class)?.prototype instanceof parent);
  // A Set visits what is added while it is being iterated.
  const found = new Set<unknown>(classes);
  for (const each of found) {
    for (const { target } of tables) if (isKindOf(each, target) || isKindOf(target, each)) found.add(target);
    for (const { target, type } of [...relations, ...embeddeds]) {
      if (!isKindOf(each, target)) continue;
      const related: unknown = typeof type === 'function' ? (type as () => unknown)() : type;
      const isNamed = ({ name, target }: (typeof tables)[0]) => name === related || (target as Class).name === related;
      for (const table of typeof related === 'string' ? tables.filter(isNamed) : [{ target: related }]) {
        found.add(table.target);
      }
    }
  }
  return [...found].filter((each) => typeof each === 'function');
}
