export const dependencyFields = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
] as const;

export type DependencyField = (typeof dependencyFields)[number];

/** The parts of a `package.json` that x-switch reads. */
export interface Manifest extends Partial<Record<DependencyField, Record<string, string>>> {
  name?: string;
  version?: string;
  scripts?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
  peerDependenciesMeta?: Record<string, unknown>;
  bundleDependencies?: string[] | boolean;
  bundledDependencies?: string[] | boolean;
}
