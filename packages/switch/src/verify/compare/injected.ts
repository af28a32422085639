// Finds the CSS that scripts put into the page.
import type { ObservedModule, Page } from '../probe/observation';
import { ConstructedSheet, defaultExportOf, simulatePage } from './simulated-page';

/** The CSS of a stylesheet that leaves it to the application to put it into the page. */
function exportedCss(exported: unknown): string[] {
  if (typeof exported === 'string') return [exported];
  if (exported instanceof ConstructedSheet) return [exported.text];
  return Array.isArray(exported) ? [String(exported)] : [];
}

function cssOfTag(tag: Element): string {
  if (tag.localName === 'link') return `@import url(${JSON.stringify(tag.getAttribute('href'))});`;
  const media = tag.getAttribute('media');
  return media ? `@media ${media} {${tag.textContent}}` : (tag.textContent ?? '');
}

/** The page's stylesheets in their order, once all of its lazy chunks have loaded. */
export function injectedCss({ stylesheets }: Page, modules: ObservedModule[]): string[] {
  const { document, load } = simulatePage(modules);
  const handedOver: string[] = [];

  for (const index of stylesheets) {
    const main = defaultExportOf(load(index));
    // The lazy kinds of `injectType` wait for this call.
    if (typeof main?.use === 'function') main.use();
    handedOver.push(...exportedCss(main));
  }
  const tags = [...document.querySelectorAll('style, link')];
  return [...tags.map(cssOfTag), ...handedOver];
}
