// Sass parses a file, and evaluates a module, once for each URL. A shared run therefore gives each
// stylesheet a URL of its own making, `sheet://s<number>/<path>`, and Sass reads nothing from the
// disk. Each private copy has a new number. The shared files have numbers in common, so that Sass
// knows `../core/tokens` again from another folder, and need not ask where that leads.
import { pathToFileURL } from 'node:url';
import type { CanonicalizeContext, Importer } from 'sass';
import { remember } from '@x/loader-kit/common/remember';
import type { LineOffsets } from '../compile/line-offsets';
import { syntaxOf, type Syntax } from '../prepare/settings';
import { decodeRequest } from '../resolve/file-urls';
import type { Link, Plan } from './plan';

export interface Target {
  fromImport: boolean;
  sheet: Sheet;
  /** The rule, unless the run has made it up. */
  link?: Link;
}

export interface Sheet {
  url: URL;
  file: string;
  text: string;
  syntax: Syntax;
  isPrivate: boolean;
  isDependency: boolean;
  /** The module variables that its mixins and functions assign. */
  changedByCalls: string[];
  /** What its rules load, in order. */
  targets: Target[];
}

export const sheetUrls = /sheet:\/\/s\d+\S*/g;

const isJoined = (url: string): boolean => url.startsWith('sheet:');

/** The number in the URLs of shared files. `quietDeps` treats the two kinds differently. */
const sharedNumbers = { own: 0, dependency: 1 };

/** A request as Sass knows it: joined to the URL of the sheet that makes it. */
function addressOf(request: string, from: Sheet): string {
  // A `pkg:` URL is not joined, but its meaning still depends on who asks.
  if (request.startsWith('pkg:')) return `${from.url} ${decodeRequest(request)}`;
  return decodeRequest(new URL(request, from.url).href);
}

export class Sheets {
  /** One address leads to two sheets. Sass would keep the first answer, so the run cannot be made. */
  hasConflict = false;
  private readonly byUrl = new Map<string, Sheet>();
  private readonly byAddress = new Map<string, Sheet>();
  private readonly shared = new Map<string, Sheet>();
  private lastNumber = sharedNumbers.dependency;

  constructor(private readonly offsets: LineOffsets) {}

  /** A sheet that loads nothing yet. */
  private add(facts: Omit<Sheet, 'url' | 'targets'>): Sheet {
    const sharedNumber = facts.isDependency ? sharedNumbers.dependency : sharedNumbers.own;
    const number = facts.isPrivate ? ++this.lastNumber : sharedNumber;
    const url = new URL(`sheet://s${number}${pathToFileURL(facts.file).pathname}`);
    const sheet = { ...facts, url, targets: [] };
    this.byUrl.set(decodeRequest(url.href), sheet);
    return sheet;
  }

  private connect(from: Sheet, request: string, target: Target): void {
    from.targets.push(target);
    const key = `${target.fromImport} ${addressOf(request, from)}`;
    this.hasConflict ||= remember(this.byAddress, key, () => target.sheet) !== target.sheet;
  }

  /** Makes a rule load another sheet. `targets` keeps what the user meant. */
  redirect(from: Sheet, { request, fromImport }: Link, sheet: Sheet): void {
    this.byAddress.set(`${fromImport} ${addressOf(request, from)}`, sheet);
  }

  /**
   * A made-up sheet that has a `rule` for each of `loaded`, one a line, and then `code`. Modules
   * that it uses are named `m0`, `m1` and so on.
   */
  addLoading(
    file: string,
    rule: '@use' | '@forward' | '@import',
    loaded: Sheet[],
    code = '',
  ): Sheet {
    const namespaceOf = (index: number): string => (rule === '@use' ? ` as m${index}` : '');
    const rules = loaded.map((_, index) => `${rule} "${index}"${namespaceOf(index)};\n`);
    const text = rules.join('') + code;
    const from = this.add({
      file,
      text,
      syntax: 'scss',
      isPrivate: true,
      isDependency: false,
      changedByCalls: [],
    });
    const fromImport = rule === '@import';
    loaded.forEach((sheet, index) => this.connect(from, `${index}`, { fromImport, sheet }));
    return from;
  }

  /** Adds an entry with all that it loads, and gives the entry's sheet. */
  addEntry({ task, files, privateFiles }: Plan): Sheet {
    const own = new Map<string, Sheet>();
    const sheetFor = (file: string, syntax: Syntax, isDependency: boolean): Sheet => {
      const isPrivate = privateFiles.has(file);
      const known = isPrivate ? own : this.shared;
      const key = `${isDependency} ${file}`;
      if (known.has(key)) return known.get(key)!;

      const text = this.offsets.add(file, task.graph.sheets.get(file)!.text);
      const { effects, links } = files.get(file)!;
      const changedByCalls = [...effects.changedByCalls];
      const sheet = this.add({ file, text, syntax, isPrivate, isDependency, changedByCalls });
      known.set(key, sheet);
      for (const link of links) {
        const target = sheetFor(link.file, syntaxOf(link.file), link.isDependency);
        this.connect(sheet, link.request, { fromImport: link.fromImport, sheet: target, link });
      }
      return sheet;
    };
    return sheetFor(task.job.entry.file, task.settings.syntax, false);
  }

  at(url: URL | string | null | undefined): Sheet | undefined {
    return this.byUrl.get(decodeRequest(String(url)));
  }

  /** Throws for a request that the plans did not foresee, which ends the run. */
  private targetOf(url: string, context: CanonicalizeContext): Sheet {
    const from = isJoined(url) ? undefined : this.at(context.containingUrl);
    const address = from ? addressOf(url, from) : decodeRequest(url);
    const sheet = this.byAddress.get(`${context.fromImport} ${address}`);
    if (!sheet) throw new Error(`"${url}" was not foreseen.`);
    return sheet;
  }

  /**
   * `quietDeps` silences every file that the root's importer did not find. So that importer
   * declines the dependencies, and a second one finds them. `beforeLoad` may throw to end the run.
   */
  importer(role: 'root' | 'dependencies', beforeLoad: () => void): Importer<'sync'> {
    return {
      // Without this, Sass does not say where a `pkg:` request comes from.
      ...(role === 'dependencies' && { nonCanonicalScheme: 'pkg' }),
      canonicalize: (url, context) => {
        if (role === 'root' && !isJoined(url)) return null;
        const target = this.targetOf(url, context);
        return role === 'root' && target.isDependency ? null : target.url;
      },
      load: (url) => {
        beforeLoad();
        const { text, syntax, file } = this.at(url)!;
        return { contents: text, syntax, sourceMapUrl: pathToFileURL(file) };
      },
    };
  }
}
