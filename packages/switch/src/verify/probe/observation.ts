// What the probe, which runs inside the project's webpack, writes down about one compiler's build.

/** A module that a stylesheet loader made, or one that such a module needs in order to run. */
export interface ObservedModule {
  kind: 'script' | 'json' | 'text' | 'asset';
  /** The file that it was made from. */
  resource: string;
  /** The loaders' output. For an asset, a url that names the file's content. */
  code: string;
  /** For each request in the code, an index into `Page.modules`. */
  requests: Record<string, number>;
}

/** The stylesheets that one entry point puts into scripts, and not into CSS files. */
export interface Page {
  name: string;
  /** Indexes into `modules`, in the order in which the entry and then its lazy chunks run them. */
  stylesheets: number[];
}

export interface ObservedStylesheet {
  resource: string;
  /** Whether PostCSS, Sass, Less or Stylus saw the file. */
  isProcessed: boolean;
}

/** The CSS files of an entry point or of one `import()`, in the order in which they are loaded. */
export interface LoadedFiles {
  name: string;
  /** Absolute paths. */
  files: string[];
}

export interface Observation {
  outputFolder: string;
  cacheFolder?: string;
  /** Every hash that webpack put into a file name. */
  hashes: string[];
  warnings: string[];
  errors: string[];
  stylesheets: ObservedStylesheet[];
  modules: ObservedModule[];
  pages: Page[];
  loadedFiles: LoadedFiles[];
  /** Indexes into `modules` of all stylesheets that scripts import, extracted ones too. */
  imported: number[];
  /** Time that the probe took, which is not the build's. */
  probeMilliseconds: number;
}

export interface ProbeSettings {
  /** webpack may write only inside this folder. */
  sandbox: string;
  /** Where observations go, one JSON file each. */
  folder: string;
}
