// A sheet's text and map, as JavaScript expressions.
import { stringLiteral, templateLiteral } from '@x/loader-kit/common/javascript';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { AssetReference, TextPiece } from '@x/loader-kit/hand-over/extraction';
import type { Prelude } from './prelude';

/** From this length on, a template literal spares webpack's parser enough escapes to matter. */
const longText = 10_000;

function assetExpression(prelude: Prelude, asset: AssetReference): string {
  const { request, asModule, fragment, quoted } = asset;
  const format = prelude.runtime('url');
  const address = asModule
    ? prelude.import(request)
    : prelude.variable(`new URL(${stringLiteral(request)}, import.meta.url)`);
  if (quoted) return `${format}(${address},${stringLiteral(fragment)},true)`;
  return fragment ? `${format}(${address},${stringLiteral(fragment)})` : `${format}(${address})`;
}

export function textExpression(prelude: Prelude, pieces: TextPiece[]): string {
  const expressions = pieces.map((piece) => {
    if (typeof piece !== 'string') return assetExpression(prelude, piece);
    const asTemplate = piece.length > longText && prelude.loader.environment?.templateLiteral;
    return asTemplate ? templateLiteral(piece) : stringLiteral(piece);
  });
  // A chain of `+` is a tree as deep as it is long, and thousands of urls would overflow the stack.
  return expressions.length === 1 ? expressions[0] : `[${expressions}].join("")`;
}

export function cssExpressions(
  prelude: Prelude,
  text: TextPiece[],
  map: SourceMap | undefined,
): { css: string; map?: string } {
  const expression = textExpression(prelude, text);
  if (!map) return { css: expression };

  // Text that no edit has touched is also the map's source, and need not be parsed twice.
  const contents = map.sourcesContent ?? [];
  const isText = (content: string | null): boolean => text.length === 1 && content === text[0];
  const css = contents.some(isText) ? prelude.variable(expression) : expression;
  const contentExpression = (content: string | null): string => {
    if (content === null) return 'null';
    return isText(content) ? css : stringLiteral(content);
  };
  const fields = [
    'version:3',
    `sources:[${map.sources.map(stringLiteral)}]`,
    `names:[${map.names.map(stringLiteral)}]`,
    `mappings:${stringLiteral(map.mappings)}`,
    `sourcesContent:[${contents.map(contentExpression)}]`,
    'sourceRoot:""',
  ];
  return { css, map: `{${fields}}` };
}
