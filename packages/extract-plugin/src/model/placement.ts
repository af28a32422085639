// Which sheets can stand just anywhere in a joined file. `@import` and `@namespace` cannot.
import { skipTrivia } from '@x/css-syntax/tokens';
import type { CssModule } from './css-module';
import { sendsOnlyFonts } from './font-services';
import type { Settings } from './settings';

/**
 * - `import`: one `@import` and nothing else
 * - `preamble`: only `@layer` statements, which may come before imports but not between them
 * - `blank`: only comments
 * - `top`: rules that start with an `@import` or a `@namespace`, and need a file of their own
 */
export type Placement = 'import' | 'preamble' | 'blank' | 'top' | 'anywhere';

const loneImport = /@import\s*(?:url\(\s*)?(?:"(?:[^"\\]+|\\.)*"|'[^']*'|[^\s"')]*)[^;{}]*;/iy;
const layerStatement = /@layer[^;{}]*;/iy;
const topRule = /@(?:import|namespace)\b/iy;

function endOf(pattern: RegExp, css: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(css) ? skipTrivia(css, pattern.lastIndex) : undefined;
}

export function placementOf({ css, media, supports, layer }: CssModule): Placement {
  // The rules are in a block, where an `@import` has no effect when it is injected either.
  if (media || supports || layer !== null) return 'anywhere';
  let offset = skipTrivia(css, 0);
  if (offset >= css.length) return 'blank';
  if (css[offset] !== '@') return 'anywhere';
  if (endOf(loneImport, css, offset) === css.length) return 'import';

  for (let end: number | undefined = offset; end !== undefined;) {
    offset = end;
    end = endOf(layerStatement, css, offset);
  }
  if (offset >= css.length) return 'preamble';
  return endOf(topRule, css, offset) === undefined ? 'anywhere' : 'top';
}

export function needsTop(sheet: CssModule): boolean {
  const placement = placementOf(sheet);
  return placement === 'import' || placement === 'top';
}

/** The sheet is an external `@import` that leaves its place for the top of the file. */
export function goesToTop(sheet: CssModule, { externalImports }: Settings): boolean {
  if (externalImports === 'in-place' || placementOf(sheet) !== 'import') return false;
  return externalImports === 'top' || sendsOnlyFonts(sheet.css);
}

/** A second copy is switched off by a block around it, in which an `@import` cannot stand. */
export function mayRepeat(sheet: CssModule, settings: Settings): boolean {
  return !needsTop(sheet) || goesToTop(sheet, settings);
}
