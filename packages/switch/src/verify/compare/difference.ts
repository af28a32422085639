/** A change that the `@x` loaders make on purpose, because the usual loaders are wrong there. */
export interface Correction {
  name: string;
  advice: string;
  /** The source file that the correction applies to, where that is known. */
  stylesheet?: string;
}

export interface Difference {
  kind: 'css' | 'class-name' | 'file' | 'package' | 'warning' | 'error' | 'not-compared';
  /** A file, the styles that an entry point injects, or a package. */
  file: string;
  /** What happened, in a few words. */
  change: string;
  /** With the at-rules and rules around it. */
  selector?: string;
  property?: string;
  before?: string;
  after?: string;
  correction?: Correction;
}
