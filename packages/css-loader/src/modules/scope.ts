import { isQuote } from '@x/css-syntax/characters';
import type { Edit } from '@x/css-syntax/edits';
import { cssIdentifier, cssString } from '@x/css-syntax/escapes';
import type { Name } from '@x/css-syntax/findings';
import { gridStem } from '@x/css-syntax/names/grid';
import { endsInHexEscape } from '@x/css-syntax/tokens';
import { remember } from '@x/loader-kit/common/remember';
import type { Stylesheet } from '../read/stylesheet';
import { classNamer } from './class-names';
import { localityTest, type Locality } from './locality';

export interface ScopedName {
  generated: string;
  /** Where the file first has it. */
  offset: number;
  local: boolean;
  /** It stands as a `.class` in a selector. */
  isClass: boolean;
}

function isAlwaysScoped({ kind }: Name): boolean {
  return kind === 'selector' || kind === 'keyframes' || kind === 'transition-class';
}

function isClassSelector({ kind, start }: Name, css: string): boolean {
  return kind === 'selector' && css[start - 1] !== '#';
}

/** The generated name as CSS. Escapes in the local part stay as the user wrote them. */
function spell(generated: string, css: string, { start, end, value }: Name): string {
  if (isQuote(css.charCodeAt(start))) return cssString(generated);
  const hasEscapes = end - start !== value.length;
  const at = hasEscapes ? generated.indexOf(value) : -1;
  if (at < 0) return cssIdentifier(generated);

  const before = cssIdentifier(generated.slice(0, at));
  const written = css.slice(start, end);
  // The underscore keeps a digit at the start of the rest from being escaped.
  const after = cssIdentifier(`_${generated.slice(at + value.length)}`).slice(1);
  const gap = after && endsInHexEscape.test(written) ? ' ' : '';
  return before + written + gap + after;
}

/** Gives each local name of a file its name in the page. */
export class Scope {
  readonly edits: Edit[] = [];
  /** What the file exports, by the name as written. A dashed name has its dashes. */
  readonly names = new Map<string, ScopedName>();
  /** The entries of `names` that are custom properties or other dashed names, with their keys. */
  readonly dashed = new Map<ScopedName, string>();
  readonly localityOf: (name: Name) => Locality;
  private namer?: (local: string) => string;
  /** What has been generated for the kinds that need an option. `names` has the rest. */
  private readonly optionalNames = new Map<string, string>();

  constructor(private readonly sheet: Stylesheet) {
    const { names, words } = sheet.found;
    this.localityOf = localityTest(names);
    const imported = new Set(words.map(({ start }) => start));
    // Names of several kinds may be spelled alike, and the first is exported. So the kinds that
    // need an option go last, and no option changes what a class exports.
    const optional: Name[] = [];
    // `css-loader` lists a `@keyframes` after the classes, and generated type files keep that order.
    const keyframes: Name[] = [];
    for (const name of names) {
      if (name.from !== undefined || imported.has(name.start)) continue;
      if (name.kind === 'keyframes' && name.role === 'definition') keyframes.push(name);
      else if (isAlwaysScoped(name)) this.scope(name);
      else optional.push(name);
    }
    for (const name of [...keyframes, ...optional]) this.scope(name);
  }

  /** The text that takes the place of a local name in `css`. The name is exported from `offset`. */
  rename(name: Name, css: string, offset: number): string {
    const { kind, value } = name;
    let known = this.names.get(value);
    if (!known || (!known.local && isAlwaysScoped(name))) {
      known = { generated: this.pageName(name), offset, local: true, isClass: false };
      this.names.set(value, known);
      if (kind === 'dashed') this.dashed.set(known, value);
    } else if (!this.shares(name, known)) return spell(this.pageName(name), css, name);
    known.offset = Math.min(known.offset, offset);
    known.isClass ||= isClassSelector(name, css);
    return spell(known.generated, css, name);
  }

  /** Whether a name surely becomes the same as the one that is exported under its spelling. */
  private shares(name: Name, exported: ScopedName): boolean {
    if (isAlwaysScoped(name)) return true;
    return name.kind === 'dashed' && this.dashed.has(exported);
  }

  private scope(name: Name): void {
    const { css, settings } = this.sheet;
    const { start, end, value, kind } = name;
    const locality = this.localityOf(name);
    const isExported =
      locality === 'pinned' || (kind === 'selector' && settings.modules.exportGlobals);
    if (locality === 'local') {
      this.edits.push({ start, end, text: this.rename(name, css, start) });
    } else if (isExported && !this.names.has(value)) {
      const isClass = isClassSelector(name, css);
      this.names.set(value, { generated: value, offset: start, local: false, isClass });
    }
  }

  private pageName(name: Name): string {
    const { kind, value } = name;
    if (isAlwaysScoped(name)) return this.generate(value);
    if (kind === 'grid') return this.gridName(value);
    if (kind !== 'dashed') return this.generateOnce(value);
    const bare = value.slice(2);
    const isGridName = this.sheet.found.dashedGridNames.has(value);
    return `--${isGridName ? this.gridName(bare) : this.generateOnce(bare)}`;
  }

  /** `main-start` keeps its ending, by which a browser relates it to `main`. */
  private gridName(value: string): string {
    const stem = gridStem(value);
    // No escape can bring any other character into the string of a template.
    const area = this.generateOnce(stem).replace(/[^\w\u0080-\uffff-]/g, '-');
    return area + value.slice(stem.length);
  }

  /** A user's `getLocalIdent` may give another answer each time, so it is asked once a name. */
  private generateOnce(local: string): string {
    return remember(this.optionalNames, local, () => {
      const known = this.names.get(local);
      return known?.local ? known.generated : this.generate(local);
    });
  }

  private generate(local: string): string {
    this.namer ??= classNamer(this.sheet.loader, this.sheet.settings.modules);
    return this.namer(local);
  }
}
