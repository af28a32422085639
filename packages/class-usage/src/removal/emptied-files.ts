// Spares the page the request for a CSS file whose every rule went.
import { skipTrivia } from '@x/css-syntax/tokens';
import type { Chunk, Compilation } from 'webpack';
import type { SheetModule } from '../extraction';
import { sheetsIn } from './remove-rules';

const licenceComment = /\/\*!|@license|@preserve/;

/** A sheet in a layer is never blank: the layer keeps its place in the order. */
function isBlank({ css, layer }: SheetModule): boolean {
  return layer === null && skipTrivia(css, 0) >= css.length && !licenceComment.test(css);
}

/**
 * Hand-written HTML may link to an entry's file, so the file is still written. It only leaves the
 * list from which `html-webpack-plugin` and its like make their links.
 */
function unlistCssFiles(compilation: Compilation, chunks: Chunk[]): void {
  const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE - 1;
  // After the minifiers and source maps, and just before `html-webpack-plugin` writes its page.
  compilation.hooks.processAssets.tap({ name: '@x/class-usage', stage }, () => {
    for (const { files, auxiliaryFiles } of chunks) {
      const sheets = [...files].filter((file) => compilation.getAsset(file)?.info.extractedCss);
      for (const file of sheets) {
        files.delete(file);
        auxiliaryFiles.add(file);
      }
    }
  });
}

export function dropEmptiedFiles(compilation: Compilation, thinned: Set<SheetModule>): void {
  const { chunkGraph } = compilation;
  const chunks = new Set([...thinned].flatMap((sheet) => chunkGraph.getModuleChunks(sheet)));
  const emptied = [...chunks].filter((chunk) => sheetsIn(compilation, chunk).every(isBlank));
  for (const chunk of emptied.filter((each) => !each.canBeInitial())) {
    for (const sheet of sheetsIn(compilation, chunk))
      chunkGraph.disconnectChunkAndModule(chunk, sheet);
  }
  const initial = emptied.filter((chunk) => chunk.canBeInitial());
  if (initial.length > 0) unlistCssFiles(compilation, initial);
}
