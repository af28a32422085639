// Minifies the extracted files with Lightning CSS.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { remember } from '@x/loader-kit/common/remember';
import type { TransformResult } from 'lightningcss';
import type { Asset, Compilation, sources, WebpackError } from 'webpack';
import { pluginName } from '../plugin/settings';
import { withCharacterColumns } from './columns';
import { extractedFiles } from '../finish/extracted-files';
import { partsToHide } from './hidden-parts';
import { takeLicences } from './licences';
import { hide, type Sources } from './placeholders';
import { browserSupportOf, type BrowserSupport } from './targets';

function runLightning(
  filename: string,
  css: string,
  { targets, exclude }: BrowserSupport,
  sourceMap: boolean,
): TransformResult {
  const { transform } = require('lightningcss') as typeof import('lightningcss');
  const code = Buffer.from(takeLicences(css).rest);
  return transform({ filename, code, targets, exclude, minify: true, sourceMap });
}

function minifyWithMap(
  { SourceMapSource }: Sources,
  name: string,
  input: sources.Source,
  support: BrowserSupport,
): sources.Source {
  const { source, map } = input.sourceAndMap();
  const css = source.toString();
  const result = runLightning(name, css, support, true);
  const code = Buffer.from(result.code).toString();
  const step = { ...JSON.parse(Buffer.from(result.map!).toString()), sources: [name] };
  step.mappings = withCharacterColumns(step.mappings, code);
  return new SourceMapSource(code, name, step, css, map ?? undefined, true);
}

function minified(classes: Sources, asset: Asset, support: BrowserSupport): sources.Source {
  const { ConcatSource, RawSource } = classes;
  const { source, map } = asset.source.sourceAndMap();
  const css = source.toString();
  const parts = partsToHide(css, support.hasBrowserslist);
  const hidden = hide(map ? asset.source : new RawSource(css), parts, classes);

  function minifyBody(): sources.Source {
    if (map) return hidden.reveal(minifyWithMap(classes, asset.name, hidden.source, support));
    const { code } = runLightning(asset.name, hidden.source.source().toString(), support, false);
    const revealed = hidden.reveal(new RawSource(Buffer.from(code).toString()));
    return new RawSource(revealed.source());
  }

  try {
    const body = minifyBody();
    const { licences } = takeLicences(css);
    return licences.length > 0 ? new ConcatSource(`${licences.join('\n')}\n`, body) : body;
  } catch (error) {
    // Placeholders shift lines and columns. This throws the error with its place in the real file.
    runLightning(asset.name, css, support, false);
    throw error;
  }
}

/** A watcher keeps the source of a file that has not changed, which need not be done again. */
const results = new WeakMap<sources.Source, Map<string, sources.Source>>();

function minifiedOnce(classes: Sources, asset: Asset, support: BrowserSupport): sources.Source {
  const ofSource = remember(results, asset.source, () => new Map<string, sources.Source>());
  const key = JSON.stringify([asset.name, support]);
  return remember(ofSource, key, () => minified(classes, asset, support));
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
        const source = minifiedOnce(webpack.sources, asset, support);
        compilation.updateAsset(asset.name, source, { ...asset.info, minimized: true });
      } catch (error) {
        compilation.warnings.push(unreadable(asset, error) as WebpackError);
      }
    }
  });
}
