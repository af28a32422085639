// Sass parses a file, and evaluates a module, once for each URL. A shared run therefore gives each
// stylesheet a URL of its own making, `sheet://s<number>/<path>`: the same for all entries if the
// file is shared, and a new one for each private copy. Sass reads nothing from the disk.
import { pathToFileURL } from 'node:url';
import type { CanonicalizeContext, Importer } from 'sass';
import type { LineOffsets } from '../compile/line-offsets';
import { syntaxOf, type Syntax } from '../prepare/settings';
import { decodeRequest } from '../resolve/file-urls';
import type { Link, Plan } from './plan';

export interface Target {
  /** The request, joined to the URL of the sheet that makes it. */
  address: string;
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

function addressOf(request: string, from: Sheet): string {
  return decodeRequest(new URL(request, from.url).href);
}

export class Sheets {
  private readonly all: Sheet[] = [];
  private readonly shared = new Map<string, Sheet>();

  constructor(private readonly offsets: LineOffsets) {}

  /** A private sheet that loads nothing yet. */
  private add(file: string, text: string, syntax: Syntax): Sheet {
    const url = new URL(`sheet://s${this.all.length}${pathToFileURL(file).pathname}`);
    const sheet = {
      url,
      file,
      text,
      syntax,
      isPrivate: true,
      isDependency: false,
      changedByCalls: [],
      targets: [],
    };
    this.all.push(sheet);
    return sheet;
  }

  /** A made-up sheet that loads `used` as `m0`, `m1` and so on, one a line, and then has `code`. */
  addUsing(file: string, used: Sheet[], code = ''): Sheet {
    const rules = used.map((_, index) => `@use "${index}" as m${index};\n`);
    const user = this.add(file, rules.join('') + code, 'scss');
    user.targets = used.map((sheet, index) => ({
      address: addressOf(`${index}`, user),
      fromImport: false,
      sheet,
    }));
    return user;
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
      const sheet = Object.assign(this.add(file, text, syntax), {
        isPrivate,
        isDependency,
        changedByCalls,
      });
      known.set(key, sheet);
      for (const link of links) {
        const target = sheetFor(link.file, syntaxOf(link.file), link.isDependency);
        const address = addressOf(link.request, sheet);
        sheet.targets.push({ address, fromImport: link.fromImport, sheet: target, link });
      }
      return sheet;
    };
    return sheetFor(task.job.entry.file, task.settings.syntax, false);
  }

  /** The sheet of a URL, or of a request that Sass has joined to that URL. */
  at(url: URL | string | null | undefined): Sheet | undefined {
    const number = /^sheet:\/\/s(\d+)/.exec(String(url))?.[1];
    return number === undefined ? undefined : this.all[Number(number)];
  }

  /** Throws for a request that the plans did not foresee, which ends the run. */
  private targetOf(url: string, context: CanonicalizeContext): Sheet {
    const from = this.at(url) ?? this.at(context.containingUrl);
    const asked = from && addressOf(url, from);
    const matches = (from?.targets ?? []).filter(
      ({ address, fromImport }) => address === asked && fromImport === context.fromImport,
    );
    const sheets = new Set(matches.map(({ sheet }) => sheet));
    if (sheets.size !== 1) throw new Error(`"${url}" was not foreseen.`);
    return matches[0].sheet;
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
        if (role === 'root' && !this.at(url)) return null;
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
