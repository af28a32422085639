// Writes sheets as the text of a file, with its source map.
import type { Compilation, sources } from 'webpack';
import type { CssModule } from '../modules/css-module';
import { publicPathMarks } from '../modules/sheet';

export interface TextContext {
  compilation: Compilation;
  /** What each mark in a url stands for, in this file. */
  publicPaths: Record<keyof typeof publicPathMarks, string>;
  /** The number of the block by which the page can switch a sheet off. */
  switches?: Map<CssModule, number>;
}

/** A sheet, or a line to write as it is. */
export type Content = CssModule | string;

const anyMark = new RegExp(Object.values(publicPathMarks).join('|'), 'g');

export function hasPublicPathMark({ css }: CssModule): boolean {
  return css.includes(publicPathMarks.auto) || css.includes(publicPathMarks.output);
}

function bodyOf(
  module: CssModule,
  { compilation, publicPaths }: TextContext,
): sources.Source | string {
  const { css, sheet } = module;
  const pathFor = (mark: string): string =>
    mark === publicPathMarks.auto ? publicPaths.auto : publicPaths.output;
  if (!sheet.map) return hasPublicPathMark(module) ? css.replace(anyMark, pathFor) : css;

  const { SourceMapSource, ReplaceSource } = compilation.compiler.webpack.sources;
  const name = module.readableIdentifier(compilation.requestShortener);
  const mapped = new SourceMapSource(css, name, sheet.map);
  if (!hasPublicPathMark(module)) return mapped;
  const replaced = new ReplaceSource(mapped);
  for (const { 0: mark, index } of css.matchAll(anyMark))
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
function switchOpener(number: number): string {
  return `@media screen,print,x-shared-${number} {\n`;
}

export function renderText(contents: Content[], context: TextContext): sources.Source {
  const { compiler, outputOptions, requestShortener } = context.compilation;
  const text = new compiler.webpack.sources.ConcatSource();
  let openSwitch: number | undefined;
  for (const content of contents) {
    const number = typeof content === 'string' ? undefined : context.switches?.get(content);
    if (number !== openSwitch) {
      if (openSwitch !== undefined) text.add('}\n');
      if (number !== undefined) text.add(switchOpener(number));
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
