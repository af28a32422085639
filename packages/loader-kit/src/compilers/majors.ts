import type { Schema } from '../common/schema';

/**
 * Makes a package's `standInFor`. `majors` says how each major of `peer` acts, and `createLoader`
 * turns one such row into a loader. A major always gives the same loader.
 */
export function standIns<Row, LoaderModule>(
  peer: string,
  majors: Record<number, Row>,
  createLoader: (row: Row) => LoaderModule,
): (major: number) => LoaderModule {
  const loaders = new Map(
    Object.entries(majors).map(([major, row]) => [Number(major), createLoader(row)]),
  );
  return (major) => {
    const loader = loaders.get(major);
    if (loader) return loader;
    const known = [...loaders.keys()];
    throw new RangeError(
      `@x/${peer} stands in for ${peer} ${known[0]} to ${known.at(-1)}, not for ${major}.`,
    );
  };
}

/** A schema with some options changed. Those given as `undefined` are taken out. */
export function withProperties(
  schema: Schema,
  changes: Record<string, Schema | undefined>,
): Schema {
  const entries = Object.entries({ ...schema.properties, ...changes });
  const kept = entries.filter((entry): entry is [string, Schema] => entry[1] !== undefined);
  return { ...schema, properties: Object.fromEntries(kept) };
}
