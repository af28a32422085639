import fs from 'node:fs';
import path from 'node:path';
import { notFound } from '@x/loader-kit/compilers/problems';
import { relativePath } from '@x/loader-kit/common/paths';
import { findFile, findGlob, type Search } from './imports';
import type {
  FileInfo,
  Keywords,
  Less,
  LessError,
  Loaded,
  LoadOptions,
  PluginManager,
  Tree,
} from './less';
import { completeCopies, offerTree } from './partials';
import { resume, type Run } from './run';

/** An `@import` or `@plugin` on its way. */
interface Rule {
  from: FileInfo;
  keywords: Keywords;
  onParsed?: (tree: Tree) => void;
}

type Outcome = Loaded | { error: LessError; message: string; type: string };
type Callback = (error: LessError | null, loaded?: Loaded) => void;

const remote = /^(?:https?:)?\/\//i;
const folderOf = (file: string): string => path.dirname(file) + path.sep;

// Less's own versions read paths as URLs, and so stop at a `#` or `?` in a folder's name.
const paths = {
  getPath: folderOf,
  pathDiff: (folder: string, base: string): string =>
    relativePath(base, folder).replace(/.$/, '$&/'),
};

/** Finds, reads and watches files for one run, as a Less plugin. */
export class LoaderPlugin {
  private plugins!: PluginManager;
  /** The rule that Less is asking about. Without one, a function is asking. */
  private asking: Rule | undefined;
  /** Answers go back in the order of the questions, since the first import of a file decides whether it is a reference. */
  private answered: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly run: Run,
    private readonly skipsLess: boolean,
    private readonly fail: (error: unknown) => void,
  ) {}

  install(less: Less, plugins: PluginManager): void {
    this.plugins = plugins;
    plugins.webpackLoaderContext = this.run.job.loader;
    this.followImports(less);
    plugins.addVisitor({
      isPreEvalVisitor: true,
      run: () => completeCopies(this.run, plugins.installedPlugins.length > 1),
    });
    const supports = (request: string): boolean => !remote.test(request);
    const manager = {
      ...paths,
      supports,
      supportsSync: supports,
      loadFile: this.loadFile,
      loadFileSync: this.loadFileSync,
    };
    plugins.addFileManager(Object.assign(new less.FileManager(), manager));
  }

  /** A file manager is told neither the importing file nor the keywords, and never sees the tree. */
  private followImports(less: Less): void {
    const { run } = this;
    const imports = (run.imports = less.importManager);
    const { push } = imports;
    imports.push = (request, addsExtension, from, keywords, done) => {
      const rule: Rule = (this.asking = { from, keywords });
      push.call(imports, request, addsExtension, from, keywords, (error, tree, isEntry, file) => {
        resume(run);
        if (!error && tree) rule.onParsed?.(tree);
        if (file && !isEntry && !run.importers.has(file)) {
          run.importers.set(file, { file: from.filename, request });
          // Another plugin's file manager may have read it.
          if (path.isAbsolute(file) && !file.includes('*') && run.job.files.isFile(file))
            run.job.files.watch(file);
        }
        done(error, tree, isEntry, file);
      });
      this.asking = undefined;
    };
  }

  private find(
    rule: Rule | undefined,
    request: string,
    folder: string,
    options: LoadOptions,
  ): Outcome {
    const { run, skipsLess } = this;
    const { files } = run.job;
    const purpose = rule?.keywords.isPlugin ? 'plugin' : rule ? 'stylesheet' : 'data';
    const search: Search = {
      request,
      folder: path.resolve(folder),
      importer: rule?.from.filename,
      purpose,
      options,
      skipsLess,
    };
    const file = request.includes('*') ? undefined : findFile(run, search);
    if (file && rule) return { filename: file, contents: files.read(file).text };
    if (file) {
      files.watch(file);
      return { filename: file, contents: fs.readFileSync(file, options.rawBuffer ? null : 'utf8') };
    }
    const matches = purpose === 'stylesheet' ? findGlob(run, search) : [];
    if (matches.length > 0) {
      const importRule = (match: string): string =>
        `@import (less) "${match.replaceAll(path.sep, '/')}";`;
      const contents = matches
        .map((match) => (rule?.keywords.inline ? files.read(match).text : importRule(match)))
        .join('\n');
      return { filename: path.join(folder, `${encodeURIComponent(request)}*`), contents };
    }
    const error = { type: 'File', message: notFound(run.job, request, 'lessOptions.paths') };
    return { ...error, error };
  }

  private offerTree(rule: Rule, { filename, contents }: Loaded): void {
    const { from, keywords } = rule;
    if (keywords.inline || keywords.isPlugin || this.plugins.getPreProcessors().length > 0) return;
    const { rewriteUrls, rootpath = '' } = this.run.imports!.context;
    const currentDirectory = folderOf(filename);
    const fileInfo: FileInfo = {
      rewriteUrls,
      entryPath: from.entryPath,
      rootpath: rewriteUrls
        ? rootpath + paths.pathDiff(currentDirectory, from.entryPath)
        : from.rootpath,
      rootFilename: from.rootFilename,
      currentDirectory,
      filename,
      ...((from.reference || keywords.reference) && { reference: true }),
    };
    rule.onParsed = offerTree(this.run, contents as string, fileInfo, keywords);
  }

  private readonly loadFileSync = (
    request: string,
    folder: string,
    options: LoadOptions,
  ): Outcome => {
    const rule = this.asking;
    this.asking = undefined;
    const outcome = this.find(rule, request, folder, options);
    if (rule && 'filename' in outcome) this.offerTree(rule, outcome);
    return outcome;
  };

  private readonly loadFile = (
    request: string,
    folder: string,
    options: LoadOptions,
    _: unknown,
    done?: Callback,
  ) => {
    // Another plugin may ask outside any rule. It gets the text, and no tree.
    const rule = this.asking ?? {
      from: { filename: this.run.job.entry.file } as FileInfo,
      keywords: { inline: true },
    };
    const found = this.answered.then(() =>
      this.run.job.resolver.untilAnswered(() => this.find(rule, request, folder, options)),
    );
    const handOver = (outcome: Outcome): void => {
      resume(this.run);
      if ('error' in outcome) return done?.(outcome.error);
      this.offerTree(rule, outcome);
      done?.(null, outcome);
    };
    this.answered = found.then(handOver).catch(this.fail);
    return done
      ? undefined
      : found.then((outcome) => ('error' in outcome ? Promise.reject(outcome.error) : outcome));
  };
}
