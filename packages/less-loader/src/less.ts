// The parts of Less that the loader uses. Its published types leave most of them out.

/** What each node knows about the file that it came from. */
export interface FileInfo {
  filename: string;
  currentDirectory: string;
  entryPath: string;
  rootFilename: string;
  rootpath: string;
  rewriteUrls?: number | boolean;
  reference?: boolean;
}

/** The keywords of an `@import`, and whether it is an `@plugin`. */
export interface Keywords {
  reference?: boolean;
  inline?: boolean;
  multiple?: boolean;
  isPlugin?: boolean;
}

export interface LessError {
  message?: string;
  type?: string;
  filename?: string;
  /** An offset in the file's text. */
  index?: number;
  line?: number | null;
}

export interface Tree {
  type: string;
  name?: string;
  parent?: Tree | null;
  rules: Tree[];
}

export type Imported = (
  error: LessError | null,
  tree: Tree | undefined,
  isEntry: boolean,
  file: string | undefined,
) => void;

export interface ImportManager {
  context: { rewriteUrls?: number | boolean; rootpath?: string; [option: string]: unknown };
  contents: Record<string, string>;
  /** The length of what `globalVars` and `banner` put before a file's text. */
  contentsIgnoredChars: Record<string, number>;
  /** Less parses only what it does not find here. */
  files: Record<string, { root: Tree; options: Keywords }>;
  push(
    request: string,
    addsExtension: boolean,
    from: FileInfo,
    keywords: Keywords,
    done: Imported,
  ): void;
}

export interface LoadOptions {
  ext?: string;
  paths?: string[];
  prefixes?: string[];
  rawBuffer?: boolean;
}

export interface Loaded {
  filename: string;
  contents: string | Buffer;
}

export interface FileManager {
  loadFileSync(request: string, folder: string, options: LoadOptions): Partial<Loaded>;
}

export interface PluginManager {
  webpackLoaderContext?: unknown;
  installedPlugins: object[];
  addVisitor(visitor: { isPreEvalVisitor: boolean; run(): void }): void;
  addFileManager(manager: object): void;
  getPreProcessors(): unknown[];
}

export type Level = 'error' | 'warn' | 'info' | 'debug';

export interface Less {
  FileManager: new () => FileManager;
  /** That of the latest `render`, set before its plugins are installed. */
  importManager: ImportManager;
  logger: { addListener(listener: Record<Level, (text: string) => void>): void };
  tree: {
    Node: new () => Tree;
    mixin: { Definition: { prototype: { evalCall(...values: unknown[]): unknown } } };
  };
  render(
    text: string,
    options: object,
    done: (error: LessError | null, result: { css: string; map?: string }) => void,
  ): void;
}
