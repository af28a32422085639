// The parts of Less that the loader uses. Its published types leave most of them out.

/** What each node knows about the file that it came from. */
export interface FileInfo {
  filename: string;
  currentDirectory: string;
  entryPath: string;
  rootFilename: string;
  rootpath: string;
  rewriteUrls?: number | boolean;
  /** The name of `rewriteUrls` in the first versions of Less 3. */
  relativeUrls?: boolean;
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
  value?: unknown;
  /** Of a declaration. */
  variable?: boolean;
  rules: Tree[];
  /** Of an `@import`: the imported tree, and the media query or layer that it is put in. */
  root?: Tree;
  features?: Tree;
}

export type Imported = (
  error: LessError | null,
  tree: Tree | undefined,
  isEntry: boolean,
  file: string | undefined,
) => void;

export interface ImportManager {
  context: Partial<Pick<FileInfo, 'rewriteUrls' | 'relativeUrls' | 'rootpath'>>;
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
  addVisitor(visitor: {
    isPreEvalVisitor?: boolean;
    isPreVisitor?: boolean;
    run(root: Tree): void;
  }): void;
  addFileManager(manager: object): void;
  getPreProcessors(): unknown[];
}

export type Level = 'error' | 'warn' | 'info' | 'debug';

export interface Logger {
  addListener(listener: Record<Level, (text: string) => void>): void;
}

/** A function of the Less language. */
export type LessFunction = (this: { currentFileInfo: FileInfo }, ...values: Tree[]) => unknown;

export interface Selector {
  elements: { value: unknown }[];
}

/** Less as a plugin receives it. */
export interface Less {
  webpackLoaderContext?: unknown;
  FileManager: new () => FileManager;
  Parser: new (context: object, imports: ImportManager, fileInfo: FileInfo) => unknown;
  /** That of the latest `render`, set before its plugins are installed. */
  importManager: ImportManager;
  logger: Logger;
  functions: {
    functionRegistry: {
      get(name: string): LessFunction | undefined;
      add(name: string, lessFunction: LessFunction): void;
    };
  };
  tree: {
    Node: { new (): Tree; prototype: { parse: unknown } };
    Ruleset: { prototype: { find(selector: Selector, ...rest: unknown[]): unknown } };
    mixin: { Definition: { prototype: { evalCall(...values: unknown[]): unknown } } };
  };
}

export interface Rendered {
  css: string;
  map?: string;
  imports?: string[];
}

/** The `implementation` option. It may be a wrapper, so all else comes from the plugin's Less. */
export interface Implementation {
  logger?: Logger;
  render(text: string, options: object): Promise<Rendered>;
}
