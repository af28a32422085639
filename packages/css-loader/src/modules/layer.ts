import type { Edit } from '@x/css-syntax/edits';
import { cssWideKeywords } from '@x/css-syntax/names/components';
import { skipTrivia } from '@x/css-syntax/tokens';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Stylesheet } from '../read/stylesheet';

const identifier = /^(?!-?\d|-$)(?:[\w\u0080-\uffff-]|\\[^\n\r\f])+$/;

function isLayerName(name: unknown): name is string {
  if (typeof name !== 'string') return false;
  const parts = name.split(/(?<!\\)\./);
  return parts.every((part) => identifier.test(part) && !cssWideKeywords.has(part.toLowerCase()));
}

function layerOf({ loader, settings }: Stylesheet): string | undefined {
  const { layer } = settings.modules;
  if (!layer || !settings.mode) return undefined;
  const { resourcePath, resourceQuery, resourceFragment } = loader;
  const name =
    typeof layer === 'string' ? layer : layer(resourcePath, resourceQuery, resourceFragment);
  if (!name) return undefined;
  if (isLayerName(name)) return name;
  throw new Diagnostic(
    `@x/css-loader: "modules.layer" gives "${name}", which is not the name of a cascade layer. ` +
      'Use CSS identifiers, joined by dots, as in "kit.buttons".',
  );
}

/**
 * Edits that put the sheet's own rules into the layer of `modules.layer`. `@charset`, `@import` and
 * `@namespace` work only outside every block, so the layer opens after them.
 */
export function wrapInLayer(sheet: Stylesheet): Edit[] {
  const name = layerOf(sheet);
  if (!name) return [];
  const { css, found } = sheet;
  const start = skipTrivia(css, found.headerEnd);
  if (start === css.length) return [];
  found.hasLayers = true;

  // A `@layer a, b;` before an import stays there, but the file's own layers are now inside ours.
  const orders = found.leadingLayers.filter((statement) => statement.start < start);
  const repeated = orders.map((statement) => css.slice(statement.start, statement.end));
  // A `}` that closes nothing would now close the layer.
  const strayBraces = found.strayBraces.map((at) => ({ start: at, end: at + 1, text: '' }));
  return [
    { start, end: start, text: `@layer ${name} {\n${repeated.join('')}` },
    ...strayBraces,
    { start: css.length, end: css.length, text: '\n}\n' },
  ];
}
