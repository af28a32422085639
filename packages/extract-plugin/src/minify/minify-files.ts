// Minifies the extracted files with Lightning CSS.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { TransformResult } from 'lightningcss';
import type { Asset, Compilation, sources, WebpackError } from 'webpack';
import { pluginName } from '../plugin/settings';
import { withCharacterColumns } from './columns';
import { extractedFiles } from '../finish/extracted-files';
import { takeLicences } from './licences';
import { hide, partsToHide } from './placeholders';
import { browserSupportOf, type BrowserSupport } from './targets';

function runLightning(
  filename: string,
  css: string,
  { targets, exclude }: BrowserSupport,
  sourceMap: boolean,
): TransformResult {
  const { transform } = require('lightningcss') as typeof import('lightningcss');
  return transform({ filename, code: Buffer.from(css), targets, exclude, minify: true, sourceMap });
}

function minifySource(
  compilation: Compilation,
  name: string,
  input: sources.Source,
  support: BrowserSupport,
): sources.Source {
  const { RawSource, SourceMapSource } = compilation.compiler.webpack.sources;
  const { source, map } = input.sourceAndMap();
  const css = source.toString();
  const result = runLightning(name, takeLicences(css).rest, support, Boolean(map));
  const code = Buffer.from(result.code).toString();
  if (!map || !result.map) return new RawSource(code);

  const step = { ...JSON.parse(Buffer.from(result.map).toString()), sources: [name] };
  step.mappings = withCharacterColumns(step.mappings, code);
  return new SourceMapSource(code, name, step, css, map, true);
}

function minified(compilation: Compilation, asset: Asset, support: BrowserSupport): sources.Source {
  const classes = compilation.compiler.webpack.sources;
  const css = asset.source.source().toString();
  const hidden = hide(asset.source, partsToHide(css, support.hasBrowserslist), classes);
  let body: sources.Source;
  try {
    body = hidden.reveal(minifySource(compilation, asset.name, hidden.source, support));
  } catch (error) {
    // Placeholders shift lines and columns. This throws the error with its place in the real file.
    runLightning(asset.name, css, support, false);
    throw error;
  }
  const { licences } = takeLicences(css);
  return licences.length > 0 ? new classes.ConcatSource(`${licences.join('\n')}\n`, body) : body;
}

function unreadable({ name, source }: Asset, error: unknown): Diagnostic {
  const { message, loc } = error as Error & { loc?: { line: number; column: number } };
  const place = loc ? `${name}:${loc.line}:${loc.column}` : name;
  const line = loc && source.source().toString().split('\n')[loc.line - 1];
  const start = Math.max(0, (loc?.column ?? 0) - 40);
  const excerpt = line ? `\n\n  ${line.slice(start, start + 80).trim()}\n\n` : '\n';
  return new Diagnostic(
    `${pluginName}: ${place}: This file is shipped whole, as it cannot be minified: ${message}` +
      `${excerpt}Mend that CSS, or set \`minify: false\`.`,
  );
}

function supportOrWarning({ compiler, warnings }: Compilation): BrowserSupport | undefined {
  try {
    return browserSupportOf(compiler.context);
  } catch (error) {
    const message =
      `${pluginName}: The CSS is shipped whole, as the minifier cannot start: ` +
      `${(error as Error).message}\nCorrect the project's Browserslist, or set \`minify: false\`.`;
    warnings.push(new Diagnostic(message) as WebpackError);
    return undefined;
  }
}

export function minifyFiles(compilation: Compilation): void {
  const { webpack } = compilation.compiler;
  // After the minimizers of the config, which mark the files that they have done.
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    const assets = extractedFiles(compilation).filter(({ info }) => !info.minimized);
    if (assets.length === 0) return;
    const support = supportOrWarning(compilation);
    if (!support) return;
    for (const asset of assets) {
      try {
        const source = minified(compilation, asset, support);
        compilation.updateAsset(asset.name, source, { ...asset.info, minimized: true });
      } catch (error) {
        compilation.warnings.push(unreadable(asset, error) as WebpackError);
      }
    }
  });
}
