import type { Declarations, DeclarationsRequest } from '@x/loader-kit/hand-over/declarations';

/** What running its loaders has shown about one stylesheet. */
export interface Outcome {
  stylesheet: string;
  /** Missing if the file is no CSS Module, or could not be read as one. */
  declarations?: Declarations;
  errors: string[];
  warnings: string[];
  /** What the result depends on, for `--watch`. */
  dependencies: { files: string[]; folders: string[]; missing: string[] };
}

/** What the two ways of running loaders are given. */
export interface Job {
  /** By stylesheet. They are filled in. */
  outcomes: Map<string, Outcome>;
  /** The absolute path of `--out-dir`. */
  folder: string | undefined;
  /** Is called as each stylesheet is done. */
  tick(): void;
}

export function emptyOutcome(stylesheet: string): Outcome {
  const dependencies = { files: [stylesheet], folders: [], missing: [] };
  return { stylesheet, errors: [], warnings: [], dependencies };
}

/** The options for the inner loader that stands in for a CSS loader. */
export function declarationsRequest(
  { outcomes, folder }: Job,
  readOptions: DeclarationsRequest['readOptions'],
  query: unknown,
  front: DeclarationsRequest['front'] = [],
): DeclarationsRequest {
  const receive: DeclarationsRequest['receive'] = (stylesheet, declarations) => {
    outcomes.get(stylesheet)!.declarations = declarations;
  };
  return { readOptions, query, front, folder, receive };
}
