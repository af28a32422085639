import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CanonicalizeContext, FileImporter, Importer, ImporterResult } from 'sass';
import type { LineOffsets } from '../compile/line-offsets';
import { hasVersion } from '../prepare/implementation';
import { syntaxOf } from '../prepare/settings';
import type { Task } from '../prepare/task';
import { findOnDisk } from './candidates';
import { isDependency } from './dependencies';
import { decodeRequest, fileOf, rootedUrl } from './file-urls';
import { findImport, isSameAnswer, type Found } from './find-import';
import type { Edge } from './import-graph';

export function ambiguityMessage({ files }: Found): string {
  const names = files.map((file) => path.basename(file)).join(' or ');
  return `It's not clear which file to import: ${names}. Remove or rename one.`;
}

/** A stylesheet that loads each match of a glob. */
export function globRules({ files }: Found, fromImport: boolean): string {
  const rule = fromImport ? '@import' : '@forward';
  return files.map((file) => `${rule} "${rootedUrl(file)}";`).join('\n');
}

export function isGlobUrl(url: URL | string | undefined): boolean {
  return /\?glob=\d+$/.test(String(url));
}

function onlyFile(found: Found): URL {
  if (found.files.length === 1) return pathToFileURL(found.files[0]);
  // Sass reports a thrown string, as it is, at the rule that asked.
  throw ambiguityMessage(found);
}

/** What all these edges lead to. Nothing, if they disagree. */
function commonAnswer(edges: Edge[]): Found | undefined {
  const first = edges[0]?.found;
  return edges.every(({ found }) => isSameAnswer(found, first)) ? first : undefined;
}

/**
 * Before 1.75, Sass reuses an importer's answer for the same request from any other folder.
 * True if that would give this entry a wrong file.
 */
export function sassWouldConfuseRequests({ sass, graph }: Task): boolean {
  if (hasVersion(sass, 1, 75)) return false;
  const asked = graph.edges.filter(({ found }) => found && found.via !== 'relative');
  return asked.some((a) =>
    asked.some((b) => a.request === b.request && !isSameAnswer(a.found, b.found)),
  );
}

/** Answers the modern API's questions about files, during one entry's run. */
export class Importers {
  /** An error of ours, which would come back from Sass as bare text. */
  failure: unknown;
  /** The stylesheets that stand for globs, by URL. */
  private readonly globs = new Map<string, string>();
  private edgesByPath: Map<string, Edge[]> | undefined;

  constructor(
    private readonly task: Task,
    private readonly offsets: LineOffsets,
  ) {}

  private find(request: string, context: CanonicalizeContext): Found | undefined {
    const { job, graph, search } = this.task;
    const { fromImport } = context;
    const isSameLoad = (edge: Edge): boolean =>
      edge.request === request && edge.fromImport === fromImport;
    // Reading `containingUrl` keeps Sass from reusing the answer for another file. Before 1.68
    // there is none.
    const importer =
      fileOf(context.containingUrl) ?? graph.edges.find(isSameLoad)?.importer ?? job.entry.file;
    return findImport(job, { request, fromImport }, importer, search);
  }

  private urlOf(found: Found | undefined, fromImport: boolean): URL | null {
    if (!found) return null;
    if (found.via !== 'glob') return onlyFile(found);
    const rules = globRules(found, fromImport);
    for (const [known, contents] of this.globs) if (contents === rules) return new URL(known);
    const url = pathToFileURL(found.files[0]);
    url.search = `glob=${this.globs.size}`;
    this.globs.set(url.href, rules);
    return url;
  }

  /** What the graph found for the request that comes to `base` when it is taken as relative. */
  private foundAt(base: string, fromImport: boolean): Found | undefined {
    if (!this.edgesByPath) {
      this.edgesByPath = new Map();
      for (const edge of this.task.graph.edges) {
        const key = path.resolve(path.dirname(edge.importer), decodeRequest(edge.request));
        this.edgesByPath.set(key, [...(this.edgesByPath.get(key) ?? []), edge]);
      }
    }
    const edges = this.edgesByPath.get(base) ?? [];
    return commonAnswer(edges.filter((edge) => edge.fromImport === fromImport));
  }

  /** For a request that Sass has already joined to the importing file's URL. */
  private findJoined(url: string, fromImport: boolean): Found | undefined {
    const { job, settings, search } = this.task;
    const base = decodeRequest(url);
    // `#look/a` is joined as a fragment of the importing file.
    const { hash } = new URL(url);
    if (hash) return findImport(job, { request: hash, fromImport }, base, search);

    const known = this.foundAt(base, fromImport);
    // The user's importers come before aliases and load paths, so they must get their turn.
    const userComesFirst = settings.importers.some(
      (importer) => 'canonicalize' in importer || 'findFileUrl' in importer,
    );
    if (known && (known.via === 'relative' || !userComesFirst)) return known;
    const files = findOnDisk(job.files, base, fromImport);
    return files && { files, via: 'relative' };
  }

  private load(url: URL): ImporterResult {
    const rules = this.globs.get(url.href);
    if (rules) return { contents: rules, syntax: 'scss' };
    const file = fileOf(url)!;
    try {
      const { text } = this.task.job.files.read(file);
      return { contents: this.offsets.add(file, text), syntax: syntaxOf(file), sourceMapUrl: url };
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  /** The entry's importer. It serves the user's own files and leaves dependencies to the next. */
  forOwnFiles(): Importer<'sync'> {
    const servesAll = sassWouldConfuseRequests(this.task);
    return {
      canonicalize: (url, { fromImport }) => {
        const found = url.startsWith('file:') ? this.findJoined(url, fromImport) : undefined;
        const isOwn = found && (servesAll || !isDependency(this.task, found));
        return isOwn ? this.urlOf(found, fromImport) : null;
      },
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
        const isJoined = url.startsWith('file:');
        const found = isJoined ? this.findJoined(url, fromImport) : this.find(url, context);
        return this.urlOf(found, fromImport);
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
