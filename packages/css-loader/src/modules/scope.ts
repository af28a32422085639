import { isQuote } from '@x/css-syntax/characters';
import type { Edit } from '@x/css-syntax/edits';
import { cssIdentifier, cssString } from '@x/css-syntax/escapes';
import type { Name, NameKind } from '@x/css-syntax/findings';
import { gridStem } from '@x/css-syntax/names/grid';
import { endsInHexEscape } from '@x/css-syntax/tokens';
import type { Stylesheet } from '../read/stylesheet';
import { classNamer } from './class-names';
import { localityTest } from './locality';

export interface ScopedName {
  generated: string;
  /** Where the file first has it. */
  offset: number;
  local: boolean;
  /** It stands as a `.class` in a selector. */
  isClass: boolean;
}

const alwaysScoped = new Set<NameKind>(['selector', 'keyframes', 'transition-class']);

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
  /** The keys of `names` that are custom properties or other dashed names. */
  readonly dashed = new Set<string>();
  readonly isLocal: (name: Name) => boolean;
  private namer?: (local: string) => string;
  /** A user's `getLocalIdent` may give another answer each time, so it is asked once a name. */
  private readonly generated = new Map<string, string>();

  constructor(private readonly sheet: Stylesheet) {
    const { names, words } = sheet.found;
    this.isLocal = localityTest(names);
    const imported = new Set(words.map(({ start }) => start));
    const own = names.filter(({ from, start }) => from === undefined && !imported.has(start));
    // Names of several kinds may be spelled alike, and the first is exported. So the kinds that
    // are always local go first, and an option never changes what a class exports.
    for (const name of own) if (alwaysScoped.has(name.kind)) this.scope(name);
    for (const name of own) if (!alwaysScoped.has(name.kind)) this.scope(name);
  }

  /** The text that takes the place of a local name in `css`. The name is exported from `offset`. */
  rename(name: Name, css: string, offset: number): string {
    const { kind, value } = name;
    const generated = this.pageName(name);
    const known = this.names.get(value);
    if (!known || (!known.local && alwaysScoped.has(kind))) {
      this.names.set(value, { generated, offset, local: true, isClass: false });
      if (kind === 'dashed') this.dashed.add(value);
    }
    if (isClassSelector(name, css)) this.names.get(value)!.isClass = true;
    return spell(generated, css, name);
  }

  private scope(name: Name): void {
    const { css, settings } = this.sheet;
    const { start, end, value, kind } = name;
    if (this.isLocal(name)) {
      this.edits.push({ start, end, text: this.rename(name, css, start) });
    } else if (kind === 'selector' && settings.modules.exportGlobals && !this.names.has(value)) {
      const isClass = isClassSelector(name, css);
      this.names.set(value, { generated: value, offset: start, local: false, isClass });
    }
  }

  private pageName({ kind, value }: Name): string {
    if (kind === 'dashed') return `--${this.generate(value.slice(2))}`;
    if (kind !== 'grid') return this.generate(value);
    const stem = gridStem(value);
    // No escape can bring any other character into the string of a template.
    const area = this.generate(stem).replace(/[^\w\u0080-\uffff-]/g, '-');
    return area + value.slice(stem.length);
  }

  private generate(local: string): string {
    let generated = this.generated.get(local);
    if (generated === undefined) {
      this.namer ??= classNamer(this.sheet.loader, this.sheet.settings.modules);
      generated = this.namer(local);
      this.generated.set(local, generated);
    }
    return generated;
  }
}
