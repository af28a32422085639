import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CanonicalizeContext, FileImporter, Importer, ImporterResult } from 'sass';
import { isComplete, type Edge } from './graph';
import { findImport, findOnDisk, isInPackage, type Found } from './imports';
import { Padding } from './padding';
import { hasOwnImporters, syntaxOf, type Syntax } from './settings';
import type { Task } from './task';
import { decodeRequest, fileOf, rootedUrl, schemeOf, withScheme } from './urls';

function onlyFile({ files }: Found): URL {
  if (files.length === 1) return pathToFileURL(files[0]);
  // Sass puts a thrown string, as it is, at the rule that asked.
  throw `It's not clear which file to import: ${files.map((file) => path.basename(file)).join(' or ')}. Remove or rename one.`;
}

/** Answers Sass's questions during one run, from the graphs of its entries. */
export class Importers {
  /** An error of ours, which would come back from Sass as bare text. */
  failure: unknown;
  readonly padding: Padding;
  private readonly edges: Edge[];
  private byResolvedPath: Map<string, Found | undefined> | undefined;
  private readonly written = new Map<string, ImporterResult>();
  private readonly isPredictable: boolean;

  constructor(
    private readonly tasks: Task[],
    withMap: boolean,
  ) {
    this.padding = new Padding(tasks, withMap && tasks[0].settings.style === 'compressed');
    this.edges = tasks.flatMap(({ graph }) => graph.edges);
    this.isPredictable = tasks.every(
      ({ graph, settings }) => isComplete(graph) && !hasOwnImporters(settings),
    );
  }

  /** Adds a stylesheet that is not on disk, which imports as if it were `file`. */
  write(
    file: string,
    label: string,
    contents: string,
    syntax: Syntax = 'scss',
    scheme?: string,
  ): URL {
    const url = withScheme(pathToFileURL(file), scheme);
    url.search = label;
    this.written.set(url.href, { contents, syntax, sourceMapUrl: pathToFileURL(file) });
    return url;
  }

  private ownerOf(file: string): Task {
    return this.tasks.find(({ graph }) => graph.sheets.has(file)) ?? this.tasks[0];
  }

  private find(request: string, context: CanonicalizeContext): Found | undefined {
    const { fromImport } = context;
    if (this.isPredictable) {
      // Sass remembers an answer only if we do not ask where the question comes from.
      const [first, ...others] = this.edges.filter(
        (edge) => edge.request === request && edge.fromImport === fromImport,
      );
      if (first && others.every(({ found }) => String(found?.files) === String(first.found?.files)))
        return first.found;
    }
    const importer = fileOf(context.containingUrl) ?? this.tasks[0].job.entry.file;
    const { job, settings } = this.ownerOf(importer);
    return findImport(job, { request, fromImport }, importer, settings.loadPaths);
  }

  /** A module takes the scheme of what loads it. */
  private urlOf(
    found: Found | undefined,
    fromImport: boolean,
    from: URL | string | null,
  ): URL | null {
    if (found?.via !== 'glob')
      return found ? withScheme(onlyFile(found), fromImport ? undefined : schemeOf(from)) : null;
    const rules = found.files
      .map((file) => `@${fromImport ? 'import' : 'forward'} "${rootedUrl(file)}";`)
      .join('\n');
    const known = [...this.written].find(([, { contents }]) => contents === rules);
    return known
      ? new URL(known[0])
      : this.write(found.files[0], `glob=${this.written.size}`, rules);
  }

  /** What the graph found for the request that, taken as relative, comes to `base`. Nothing, if two such requests disagree. */
  private foundAt(base: string, fromImport: boolean): Found | undefined {
    if (!this.byResolvedPath) {
      const known = (this.byResolvedPath = new Map<string, Found | undefined>());
      for (const edge of this.edges) {
        const key = `${edge.fromImport}${path.resolve(path.dirname(edge.importer), decodeRequest(edge.request))}`;
        known.set(
          key,
          known.has(key) && String(known.get(key)?.files) !== String(edge.found?.files)
            ? undefined
            : edge.found,
        );
      }
    }
    return this.byResolvedPath.get(`${fromImport}${base}`);
  }

  /** For a URL that Sass has already resolved against the importing file. */
  private canonicalizeResolved(
    url: string,
    fromImport: boolean,
    serves: (file: string) => boolean,
  ): URL | null {
    if (this.written.has(new URL(url).href)) return new URL(url);
    const { job, settings } = this.tasks[0];
    // Sass counts a file as a dependency unless the entry's importer finds it, so that one must know aliases too.
    // The user's importers come before aliases, though.
    const mayAnswerAll = settings.importers.every(
      (importer) => !('canonicalize' in importer || 'findFileUrl' in importer),
    );
    const base = decodeRequest(url);
    let found = mayAnswerAll ? this.foundAt(base, fromImport) : undefined;
    const files = found ? undefined : findOnDisk(job.files, base, fromImport);
    if (files) found = { files, via: 'relative' };
    return found?.files.every(serves) ? this.urlOf(found, fromImport, url) : null;
  }

  private load(url: URL): ImporterResult {
    const file = fileOf(url)!;
    if (this.written.has(url.href)) return this.written.get(url.href)!;
    try {
      const { text } = this.ownerOf(file).job.files.read(file);
      return {
        contents: isInPackage(file) ? text : this.padding.add(file, text),
        syntax: syntaxOf(file),
        sourceMapUrl: withScheme(url),
      };
    } catch (error) {
      throw (this.failure = error);
    }
  }

  /** The entry's importer, which serves the user's own files, decoded, and leaves packages to the next. */
  forOwnFiles(): Importer<'sync'> {
    const isOwn = (file: string): boolean =>
      !isInPackage(file) || this.tasks.some(({ job }) => isInPackage(job.entry.file));
    return {
      canonicalize: (url, { fromImport }) =>
        url.startsWith('file:') ? this.canonicalizeResolved(url, fromImport, isOwn) : null,
      load: (url) => this.load(url),
    };
  }

  /** Finds and serves any file. */
  serving(): Importer<'sync'> {
    return {
      // Without this, Sass does not say where a `pkg:` request comes from.
      nonCanonicalScheme: 'pkg',
      canonicalize: (url, context) => {
        const { fromImport } = context;
        if (schemeOf(url)) return this.canonicalizeResolved(url, fromImport, () => true);
        return this.urlOf(
          this.find(url, context),
          fromImport,
          fromImport ? null : context.containingUrl,
        );
      },
      load: (url) => this.load(url),
    };
  }

  /** Finds a file, and leaves it to Sass to read it and whatever it imports from beside it. */
  locating(): FileImporter<'sync'> {
    return {
      findFileUrl: (url, context) => {
        const found = this.find(url, context);
        return found && found.via !== 'glob' ? onlyFile(found) : null;
      },
    };
  }
}
