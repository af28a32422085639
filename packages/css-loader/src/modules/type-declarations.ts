import path from 'node:path';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { nameLiteral } from '@x/loader-kit/common/javascript';
import { relativePath } from '@x/loader-kit/common/paths';
import {
  declarationsHeader,
  declarationsPathOf,
  writeDeclarations,
  type Declarations,
} from '@x/loader-kit/hand-over/declarations';
import { rootOf } from '@x/loader-kit/host/context';
import type { Stylesheet } from '../read/stylesheet';

interface Line {
  text: string;
  /** A name on the line, by its columns, and the offset in the stylesheet that it leads to. */
  link?: { columns: [start: number, end: number]; offset: number };
}

function linkedLine(before: string, name: string, after: string, offset: number): Line {
  const columns: [number, number] = [before.length, before.length + name.length];
  return { text: before + name + after, link: { columns, offset } };
}

const defaultTypes = { string: 'string', 'css-style-sheet': 'CSSStyleSheet' };

/** The loader in front makes no difference, since one build may reach a file by two routes. */
function declarationLines({ settings }: Stylesheet, offsets: Map<string, number>): Line[] {
  const { exportType, esModule, namedExport } = settings;
  const entries = [...offsets].map(([name, offset]) => [nameLiteral(name), offset] as const);
  const lines: Line[] = [{ text: declarationsHeader }];
  if (exportType === 'array') {
    lines.push({ text: 'declare const styles: {' });
    for (const [name, offset] of entries)
      lines.push(linkedLine('  readonly ', name, ': string;', offset));
    lines.push({ text: '};' });
  } else lines.push({ text: `declare const styles: ${defaultTypes[exportType]};` });
  lines.push({ text: esModule ? 'export default styles;' : 'export = styles;' });
  if (!namedExport) return lines;

  // A name such as `class` or `my-title` can be an export, but no constant.
  for (const [index, [name, offset]] of entries.entries()) {
    lines.push(linkedLine('declare const ', `_${index}`, ': string;', offset));
    lines.push(linkedLine(`export { _${index} as `, name, ' };', offset));
  }
  return lines;
}

function declarationMap(sheet: Stylesheet, lines: Line[], target: string): string {
  const { encode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const places = sheet.placesOf(lines.flatMap(({ link }) => link?.offset ?? []));
  const files: string[] = [];
  const segments = lines.map(({ link }): SourceMapSegment[] => {
    if (!link) return [];
    const { file, line = 1, column = 1 } = places.get(link.offset)!;
    if (!files.includes(file)) files.push(file);
    // An editor maps both ends of the name.
    return link.columns.map((at) => [at, files.indexOf(file), line - 1, column - 1]);
  });
  return JSON.stringify({
    version: 3,
    file: path.basename(target),
    sourceRoot: '',
    sources: files.map((file) => relativePath(path.dirname(target), file)),
    names: [],
    mappings: encode(segments),
  });
}

/**
 * `offsets` has each export's name, and where the stylesheet defines it. An installed package
 * gets no declarations.
 */
export function typeDeclarationsOf(
  sheet: Stylesheet,
  offsets: Map<string, number>,
  dts: true | string,
): Declarations | undefined {
  const { resourcePath } = sheet.loader;
  const root = rootOf(sheet.loader);
  if (relativePath(root, resourcePath).split('/').includes('node_modules')) return undefined;
  const file = declarationsPathOf(resourcePath, root, dts === true ? undefined : dts);
  const lines = declarationLines(sheet, offsets);
  const body = lines.map(({ text }) => text).join('\n');
  const text = `${body}\n//# sourceMappingURL=${path.basename(file)}.map\n`;
  return { file, text, map: declarationMap(sheet, lines, file) };
}

export function writeTypeDeclarations(
  sheet: Stylesheet,
  offsets: Map<string, number>,
  dts: true | string,
): void {
  const declarations = typeDeclarationsOf(sheet, offsets, dts);
  if (declarations) writeDeclarations(declarations);
}
