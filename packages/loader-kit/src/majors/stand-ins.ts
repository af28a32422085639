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
