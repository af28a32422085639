import fs from 'node:fs';
import path from 'node:path';
import { notFound } from '@x/loader-kit/compilers/problems';
import { surroundingsOf } from '@x/loader-kit/compilers/surroundings';
import { relativePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import { resume } from '../run/current';
import type {
  FileInfo,
  Imported,
  Keywords,
  Less,
  LessError,
  Loaded,
  LoadOptions,
  PluginManager,
  Tree,
} from '../run/less-api';
import type { Run } from '../run/run';
import { offerTree } from '../sharing/parse-cache';
import { hiddenHash } from './data-functions';
import { findFile, findGlob, watchForeignFile, type Purpose, type Search } from './find-file';

/** An `@import` or `@plugin` on its way. */
interface Rule {
  from: FileInfo;
  keywords: Keywords;
  onParsed?: (tree: Tree) => Tree;
}

/** Less reads a failure from `error` in some places, and from the result itself in others. */
type Outcome = Loaded | ({ error: LessError } & LessError);
type Callback = (error: LessError | null, loaded?: Loaded) => void;

function isLocal(request: string): boolean {
  return !/^(?:https?:)?\/\//i.test(request);
}

// Less's own versions of these two read paths as URLs, and stop at a `#` or `?` in a folder's name.
function getPath(file: string): string {
  return path.dirname(file) + path.sep;
}

function pathDiff(folder: string, base: string): string {
  const relative = relativePath(base, path.resolve(folder));
  return relative && `${relative}/`;
}

function purposeOf(rule: Rule | undefined): Purpose {
  if (!rule) return 'data';
  return rule.keywords.isPlugin ? 'plugin' : 'stylesheet';
}

/** Finds, reads and watches the files of one run. */
export class LoaderFileManager {
  /** The rule that Less is asking about. Without one, a function is asking. */
  private asking: Rule | undefined;
  /** The first import of a file decides whether it is a reference, so answers keep their order. */
  private answered: Promise<unknown> = Promise.resolve();
  /** For each folder, the way to it from the entry's. */
  private readonly prefixes = new Map<string, string>();

  constructor(
    private readonly run: Run,
    private readonly plugins: PluginManager,
    private readonly fail: (error: unknown) => void,
  ) {}

  install(less: Less): void {
    this.followImports();
    const methods = {
      getPath,
      pathDiff: this.pathDiff.bind(this),
      supports: isLocal,
      supportsSync: isLocal,
      loadFile: this.loadFile.bind(this),
      loadFileSync: this.loadFileSync.bind(this),
    };
    this.plugins.addFileManager(Object.assign(new less.FileManager(), methods));
  }

  private pathDiff(folder: string, base: string): string {
    return remember(this.prefixes, `${folder}\0${base}`, () => pathDiff(folder, base));
  }

  /** A file manager is told neither the importer nor the keywords, and never sees the tree. */
  private followImports(): void {
    const { run } = this;
    const imports = run.imports!;
    const { push } = imports;
    imports.push = (request, addsExtension, from, keywords, done) => {
      if (keywords.isPlugin && !surroundingsOf(run.job.loader).mayRunScript('@plugin'))
        return this.fail(new Error('The plugin must run on the main thread.'));
      const rule: Rule = { from, keywords };
      const entryText = imports.contents[run.job.entry.file];
      const onImported: Imported = (error, parsed, isEntry, file) => {
        resume(run);
        const tree = !error && parsed && rule.onParsed ? rule.onParsed(parsed) : parsed;
        // An import of the entry replaces its text, from which Less counts the map's lines.
        if (isEntry && !keywords.multiple) imports.contents[file!] = entryText;
        if (file && !isEntry) this.noteImport(file, from.filename, request);
        done(error, tree, isEntry, file);
      };
      this.asking = rule;
      push.call(imports, request, addsExtension, from, keywords, onImported);
      this.asking = undefined;
    };
  }

  private noteImport(file: string, importer: string, request: string): void {
    const { job, importers, importCounts } = this.run;
    importCounts.set(file, (importCounts.get(file) ?? 0) + 1);
    if (importers.has(file)) return;
    importers.set(file, { file: importer, request });
    watchForeignFile(job, file);
  }

  private readData(file: string, { rawBuffer }: LoadOptions): Loaded {
    this.run.job.files.watch(file);
    return { filename: file, contents: fs.readFileSync(file, rawBuffer ? null : 'utf8') };
  }

  /** A made-up file that imports each match. Its name ends in `*`. */
  private loadGlob(rule: Rule, search: Search): Loaded | undefined {
    const matches = findGlob(this.run, search);
    if (matches.length === 0) return undefined;
    const textOf = (match: string): string =>
      rule.keywords.inline
        ? this.run.job.files.read(match).text
        : `@import (less) "${match.replaceAll(path.sep, '/')}";`;
    const filename = path.join(search.folder, `${encodeURIComponent(search.request)}*`);
    return { filename, contents: matches.map(textOf).join('\n') };
  }

  private load(
    rule: Rule | undefined,
    request: string,
    folder: string,
    options: LoadOptions,
  ): Outcome {
    const { job } = this.run;
    const search: Search = {
      request: request.replaceAll(hiddenHash, '#'),
      folder: path.resolve(folder),
      importer: rule?.from.filename,
      purpose: purposeOf(rule),
      options,
    };
    const file = request.includes('*') ? undefined : findFile(this.run, search);
    if (file && rule) return { filename: file, contents: job.files.read(file).text };
    if (file) return this.readData(file, options);
    const glob = search.purpose === 'stylesheet' && this.loadGlob(rule!, search);
    if (glob) return glob;
    const error = { type: 'File', message: notFound(job, request, 'lessOptions.paths') };
    return { ...error, error };
  }

  /** What Less's import manager would note about a file that it parses. */
  private fileInfoFor({ from, keywords }: Rule, filename: string): FileInfo {
    const { rewriteUrls, relativeUrls, rootpath } = this.run.imports!.context;
    const currentDirectory = getPath(filename);
    const prefix = (rootpath || '') + this.pathDiff(currentDirectory, from.entryPath);
    const fileInfo: FileInfo = {
      rewriteUrls,
      relativeUrls,
      entryPath: from.entryPath,
      rootpath: rewriteUrls || relativeUrls ? prefix : from.rootpath,
      rootFilename: from.rootFilename,
      currentDirectory,
      filename,
    };
    if (from.reference || keywords.reference) fileInfo.reference = true;
    return fileInfo;
  }

  private offerTree(rule: Rule, { filename, contents }: Loaded): void {
    const { keywords } = rule;
    if (!this.run.job.shares || keywords.inline || keywords.isPlugin) return;
    // A preprocessor may give another text for each entry.
    if (this.plugins.getPreProcessors().length > 0) return;
    const fileInfo = this.fileInfoFor(rule, filename);
    rule.onParsed = offerTree(this.run, contents as string, fileInfo, keywords);
  }

  private loadFileSync(request: string, folder: string, options: LoadOptions): Outcome {
    const rule = this.asking;
    this.asking = undefined;
    const outcome = this.load(rule, request, folder, options);
    if (rule && !('error' in outcome)) this.offerTree(rule, outcome);
    return outcome;
  }

  private loadFile(
    request: string,
    folder: string,
    options: LoadOptions,
    _environment: unknown,
    done?: Callback,
  ): Promise<Loaded> | undefined {
    const { job } = this.run;
    // Another plugin may ask outside any rule. It gets the text, and no tree.
    const rule = this.asking ?? {
      from: { filename: job.entry.file } as FileInfo,
      keywords: { inline: true },
    };
    const found = this.answered.then(() =>
      job.resolver.untilAnswered(() => this.load(rule, request, folder, options)),
    );
    const handOver = (outcome: Outcome): void => {
      resume(this.run);
      if ('error' in outcome) return done?.(outcome.error);
      this.offerTree(rule, outcome);
      done?.(null, outcome);
    };
    this.answered = found.then(handOver).catch(this.fail);
    if (done) return undefined;
    return found.then((outcome) => ('error' in outcome ? Promise.reject(outcome.error) : outcome));
  }
}
