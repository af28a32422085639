// The text of a CSS Module's type declarations, and their map.
import path from 'node:path';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { isIdentifierName, nameLiteral } from '@x/loader-kit/common/javascript';
import { relativePath } from '@x/loader-kit/common/paths';
import {
  declarationsHeader,
  declarationsPathsOf,
  type Declarations,
} from '@x/loader-kit/hand-over/declarations';
import { rootOf } from '@x/loader-kit/host/context';
import type { Settings } from '../read/settings';
import type { Stylesheet } from '../read/stylesheet';
import type { DefaultExport } from '../routes/default-export';
import { isResolvedAsByNode } from './file-name';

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

/** What a script gets from the module. */
export interface ModuleExports {
  /** Each export's name, and where the stylesheet defines it. */
  offsets: Map<string, number>;
  defaultExport: DefaultExport;
}

const plainLines = (...texts: string[]): Line[] => texts.map((text) => ({ text }));

/** Declares the constant `styles`, unless there is no default export. */
function defaultLines({ exportType }: Settings, { offsets, defaultExport }: ModuleExports): Line[] {
  if (exportType !== 'array')
    return plainLines(`declare const styles: ${defaultTypes[exportType]};`);
  const { isLazy, hasNames } = defaultExport;
  const names = [...offsets].map(([name, offset]) =>
    linkedLine('  readonly ', nameLiteral(name), ': string;', offset),
  );
  const lazy = 'use(options?: object): void; unuse(): void';
  if (!hasNames) return isLazy ? plainLines(`declare const styles: { ${lazy} };`) : [];
  if (!isLazy) return [{ text: 'declare const styles: {' }, ...names, { text: '};' }];
  return [{ text: `declare const styles: { ${lazy}; locals: {` }, ...names, { text: '} };' }];
}

/** A name such as `class` or `my-title` can be an export, but no constant. */
function namedLines({ offsets }: ModuleExports): Line[] {
  return [...offsets].flatMap(([name, offset], index) => [
    linkedLine('declare const ', `_${index}`, ': string;', offset),
    ...(isIdentifierName(name)
      ? []
      : plainLines('// @ts-ignore: "module": "es6" has no such names')),
    linkedLine(`export { _${index} as `, nameLiteral(name), ' };', offset),
  ]);
}

const noDefaultExport = plainLines(
  '// The class names are named exports only. This line keeps TypeScript from assuming a default.',
  'export declare const __esModule: true;',
);

function declarationLines(settings: Settings, exports: ModuleExports, isEsModule: boolean): Line[] {
  const declared = defaultLines(settings, exports);
  const exported = plainLines(isEsModule ? 'export default styles;' : 'export = styles;');
  return [
    { text: declarationsHeader },
    ...(declared.length > 0 ? [...declared, ...exported] : noDefaultExport),
    ...(settings.namedExport ? namedLines(exports) : []),
  ];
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

/** An installed package gets no declarations. `folder` mirrors the project. */
export function typeDeclarationsOf(
  sheet: Stylesheet,
  exports: ModuleExports,
  folder: string | undefined,
): Declarations | undefined {
  const { loader, settings } = sheet;
  const root = rootOf(loader);
  if (relativePath(root, loader.resourcePath).split('/').includes('node_modules')) return undefined;
  const { usual, forNode } = declarationsPathsOf(loader.resourcePath, root, folder);
  const file = isResolvedAsByNode(loader) ? forNode : usual;
  const lines = declarationLines(settings, exports, settings.esModule || file === forNode);
  const body = lines.map(({ text }) => text).join('\n');
  const text = `${body}\n//# sourceMappingURL=${path.basename(file)}.map\n`;
  return { file, text, map: declarationMap(sheet, lines, file) };
}
