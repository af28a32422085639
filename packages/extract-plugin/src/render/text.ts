// Writes sheets as the text of a file, with its source map.
import type { Compilation, sources } from 'webpack';
import type { CssModule } from '../model/css-module';
import { placementOf } from '../model/placement';
import { hasUrlMark } from '../model/url-marks';
import { anyUrlMark, textForMark, type UrlStarts } from './url-starts';

export interface TextContext {
  compilation: Compilation;
  urlStarts: UrlStarts;
  /** The number of the block by which the page can switch a sheet off. */
  switches?: Map<CssModule, number>;
}

/** A sheet, or a line to write as it is. */
export type Content = CssModule | string;

function bodyOf(
  module: CssModule,
  { compilation, urlStarts }: TextContext,
): sources.Source | string {
  const { css, sheet } = module;
  const pathFor = (mark: string): string => textForMark(mark, urlStarts);
  if (!sheet.map) return hasUrlMark(css) ? css.replace(anyUrlMark, pathFor) : css;

  const { SourceMapSource, ReplaceSource } = compilation.compiler.webpack.sources;
  const name = module.readableIdentifier(compilation.requestShortener);
  const mapped = new SourceMapSource(css, name, sheet.map);
  if (!hasUrlMark(css)) return mapped;
  const replaced = new ReplaceSource(mapped);
  for (const { 0: mark, index } of css.matchAll(anyUrlMark))
    replaced.replace(index, index + mark.length - 1, pathFor(mark));
  return replaced;
}

function openersOf({ supports, media, layer }: CssModule): string[] {
  const openers = [
    supports && `@supports (${supports}) {\n`,
    media && `@media ${media} {\n`,
    layer !== null && `@layer${layer && ' '}${layer} {\n`,
  ];
  return openers.filter((opener) => typeof opener === 'string' && opener !== '') as string[];
}

/** Always true. Every browser and minifier keeps it, and `runtime/repeats.ts` finds it by name. */
export function switchQuery(number: number): string {
  return `screen,print,x-shared-${number}`;
}

function switchOf(content: Content, { switches }: TextContext): number | undefined {
  if (typeof content === 'string' || !switches?.has(content)) return undefined;
  // An `@import` must stand neither in a block nor after one.
  return placementOf(content) === 'anywhere' ? switches.get(content) : undefined;
}

export function renderText(contents: Content[], context: TextContext): sources.Source {
  const { compiler, outputOptions, requestShortener } = context.compilation;
  const text = new compiler.webpack.sources.ConcatSource();
  let openSwitch: number | undefined;
  for (const content of contents) {
    const number = switchOf(content, context);
    if (number !== openSwitch) {
      if (openSwitch !== undefined) text.add('}\n');
      if (number !== undefined) text.add(`@media ${switchQuery(number)} {\n`);
      openSwitch = number;
    }
    if (typeof content === 'string') {
      text.add(`${content}\n`);
      continue;
    }

    if (outputOptions.pathinfo) {
      const name = content.readableIdentifier(requestShortener);
      text.add(`/* ${name.replaceAll('*/', '*_/')} */\n`);
    }
    const openers = openersOf(content);
    text.add(openers.join(''));
    text.add(bodyOf(content, context));
    text.add(`\n${'}\n'.repeat(openers.length)}`);
  }
  if (openSwitch !== undefined) text.add('}\n');
  return text;
}
