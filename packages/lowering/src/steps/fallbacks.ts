// Steps that put a fallback in front of a declaration. A browser that understands the declaration
// uses it, because it comes later. Any other browser skips it, and is left with the fallback.
import type { Declaration, Plugin } from 'postcss';

/** A browser accepts any value with one of these, so it would never use a fallback. */
const substitution = /\b(?:var|env|attr)\(/i;

function canFallBack({ prop, value }: Declaration): boolean {
  return !prop.startsWith('--') && prop !== 'initial-value' && !substitution.test(value);
}

/** A fallback that the author wrote, or that an earlier run added, is enough. */
function followsProperty(declaration: Declaration, property: string): boolean {
  for (const node of declaration.parent!.nodes) {
    if (node === declaration) break;
    if (node.type === 'decl' && node.prop.toLowerCase() === property) return true;
  }
  return false;
}

/** Each rewrite gives the value in older syntax, or else the same value. */
export function valueFallbacks(rewrites: ((value: string) => string)[]): Plugin {
  function addFallback(declaration: Declaration): void {
    if (!canFallBack(declaration)) return;
    const value = rewrites.reduce((text, rewrite) => rewrite(text), declaration.value);
    if (value === declaration.value) return;
    if (!followsProperty(declaration, declaration.prop.toLowerCase()))
      declaration.cloneBefore({ value });
  }
  return { postcssPlugin: 'value-fallbacks', OnceExit: (root) => void root.walkDecls(addFallback) };
}

const sides = ['top', 'right', 'bottom', 'left'];
/** With one invalid part, `inset` sets no side at all, and neither must its fallback. */
const validOffset = /^(?:auto|0|-?\d*\.?\d+(?:px|r?em|%|v[wh]|ch)|calc\(.*\))$/i;

export const insetFallbacks: Plugin = {
  postcssPlugin: 'inset-fallbacks',
  OnceExit(root, { list }) {
    root.walkDecls(/^inset$/i, (declaration) => {
      const parts = list.space(declaration.value);
      const isValid =
        parts.length > 0 && parts.length <= 4 && parts.every((part) => validOffset.test(part));
      if (!isValid || !canFallBack(declaration)) return;
      if (sides.every((side) => followsProperty(declaration, side))) return;
      const [top, right = top, bottom = top, left = right] = parts;
      for (const [index, value] of [top, right, bottom, left].entries())
        declaration.cloneBefore({ prop: sides[index], value });
    });
  },
};
