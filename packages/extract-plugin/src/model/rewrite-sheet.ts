import type { Module } from 'webpack';
import type { CssModule } from './css-module';

/** The module lives for one build, but its sheet is cached with the stylesheet, and is copied. */
export function rewriteSheet(module: Module, css: string, map: string | undefined): void {
  Object.assign(module, { css, sheet: { ...(module as CssModule).sheet, css, map } });
}
