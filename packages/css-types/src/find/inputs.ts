import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@x/loader-kit/common/paths';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { UsageError } from '../options';

const extensions = '{css,pcss,postcss,scss,sass,less,styl,stylus}';

/** A folder, and which of the files under it are meant. */
interface Selection {
  folder: string;
  matches(relative: string): boolean;
}

export interface Listing {
  stylesheets: string[];
  /** Files that are named like the declarations of a stylesheet, whoever wrote them. */
  declarations: string[];
}

/** webpack follows links, so a build knows each stylesheet by its real path. */
function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}

function selectionOf(input: string): Selection {
  // What exists is no glob, even with brackets in its name, such as the route `[id]`.
  const stats = fs.statSync(input, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { folder: realPathOf(input), matches: () => true };
  const { base, glob } = picomatch.scan(input.replaceAll(path.sep, '/'));
  if (!stats && glob) return { folder: realPathOf(base), matches: picomatch(glob) };
  const name = path.basename(input);
  return { folder: realPathOf(path.dirname(input)), matches: (relative) => relative === name };
}

function selects({ folder, matches }: Selection, file: string): boolean {
  const relative = relativePath(folder, file);
  return !relative.startsWith('../') && matches(relative);
}

/** All that lies under a folder, but for installed packages and hidden folders. */
export function listFolder(folder: string): Listing {
  const patterns = [`**/*.${extensions}`, `**/*.${extensions}.d.ts`, `**/*.d.${extensions}.ts`];
  const found = globSync(patterns, { cwd: folder, ignore: ['**/node_modules'] });
  const files = found.map((file) => path.join(folder, file));
  return {
    stylesheets: files.filter((file) => !file.endsWith('.ts')),
    declarations: files.filter((file) => file.endsWith('.ts')),
  };
}

/** The stylesheets that the command line names. An input that starts with `!` leaves some out. */
export class Inputs {
  /** Where a new stylesheet may appear. */
  readonly folders: string[];
  private readonly included: Selection[] = [];
  private readonly excluded: Selection[] = [];

  constructor(inputs: string[]) {
    for (const input of inputs) {
      if (input.startsWith('!')) this.excluded.push(selectionOf(input.slice(1)));
      else if (fs.existsSync(input) || picomatch.scan(input).isGlob)
        this.included.push(selectionOf(input));
      else throw new UsageError(`There is no file or folder "${input}". Correct the path.`);
    }
    this.folders = [...new Set(this.included.map(({ folder }) => folder))];
  }

  /** Whether the stylesheet is meant, or would be if it existed. */
  covers(stylesheet: string): boolean {
    const isSelected = (selection: Selection): boolean => selects(selection, stylesheet);
    return this.included.some(isSelected) && !this.excluded.some(isSelected);
  }

  list(): Listing {
    const listings = this.folders.map(listFolder);
    const found = listings.flatMap((listing) => listing.stylesheets);
    const meant = found.filter((file) => this.covers(file));
    const stylesheets = new Set(meant.map((file) => fs.realpathSync.native(file)));
    const declarations = new Set(listings.flatMap((listing) => listing.declarations));
    return { stylesheets: [...stylesheets].sort(), declarations: [...declarations] };
  }
}
