import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { TextPiece } from '@x/loader-kit/hand-over/extraction';
import { requestFrom } from '@x/loader-kit/common/module-code';
import type { Assets } from '../resolve/urls';
import type { PieceEdit } from '../generate/css-text';
import type { Route } from './loader-chains';
import type { Stylesheet } from '../read/stylesheet';
import { warnOfCollisions } from '../modules/collisions';
import type { LocalModule } from '../modules/definitions';
import { exportNames } from '../modules/export-names';
import { maxExpansion, tooMuch } from '../modules/limits';
import { exportsOf, findRoutes } from './linked-files';
import { Linker, textOf } from './linker';
import { writeTypeDeclarations } from '../modules/type-declarations';

export interface LinkedModule {
  edits: PieceEdit[];
  locals: [name: string, value: TextPiece[]][];
  /** The files whose CSS has to come before this one's. */
  routes: Route[];
}

interface Export {
  name: string;
  text: string;
  /** Given if the text holds a url. */
  withAssets?: TextPiece[];
  offset: number;
}

function sizeGuard(sheet: Stylesheet): (text: string, offset: number) => string {
  let total = 0;
  return (text, offset) => {
    if ((total += text.length) > maxExpansion) throw sheet.diagnosticAt(offset, tooMuch);
    return text;
  };
}

function byExportName(sheet: Stylesheet, exports: Export[]): Map<string, Export> {
  const named = new Map<string, Export>();
  for (const each of exports) {
    for (const name of exportNames(each.name, sheet.settings)) {
      const earlier = named.get(name);
      if (earlier && earlier !== each)
        sheet.warn(
          each.offset,
          `"${earlier.name}" and "${each.name}" are both exported as "${name}", and the later one wins. Rename one.`,
        );
      named.set(name, each);
    }
  }
  return named;
}

/** Completes a CSS Module with what it takes from other files, and tells `getJSON` and `dts` of the result. */
export async function linkModule(
  sheet: Stylesheet,
  module: LocalModule,
  assets: Assets,
): Promise<LinkedModule> {
  const { loader, settings } = sheet;
  const routes = module.paths.size > 0 ? await findRoutes(sheet, module) : new Map<string, Route>();
  const linker = new Linker(sheet, exportsOf(sheet, module, routes));
  const counted = sizeGuard(sheet);

  const exports: Export[] = [];
  for (const [name, { parts, offset, isClass }] of module.definitions) {
    const [first] = parts;
    // Most classes compose nothing, and need not wait.
    if (isClass && parts.length === 1 && typeof first === 'string')
      exports.push({ name, text: first, offset });
    else {
      const pieces = await linker.valueOf(name);
      const text = counted(textOf(pieces), offset);
      exports.push({
        name,
        text,
        withAssets: await assets.inValue(pieces, offset),
        offset,
      });
    }
  }

  const edits: PieceEdit[] = module.edits;
  const borrowed = new Set<string>();
  for (const { start, end, value, isUrl } of sheet.found.words) {
    const pieces = await linker.resolve({ ...module.aliases.get(value)!, isUrl });
    if (pieces.length > 0) borrowed.add(textOf(pieces));
    if (pieces.length > 0)
      edits.push({
        start,
        end,
        text: counted(textOf(pieces), start),
        pieces: await assets.inValue(pieces, start),
      });
  }

  warnOfCollisions(sheet, module.names);
  const named = [...byExportName(sheet, exports)];
  const ownNames = [...module.names].filter(([, { local }]) => local);
  recordExportedNames(loader, {
    exports: named.map(([name, { text, withAssets }]) => [name, withAssets ? null : text]),
    locals: ownNames.map(([written, { generated }]) => [written, generated]),
    borrowed: [...borrowed],
  });
  const { dts, getJSON } = settings.modules;
  if (dts)
    writeTypeDeclarations(sheet, new Map(named.map(([name, { offset }]) => [name, offset])), dts);
  if (getJSON) {
    const imports = [...routes.values()].map(({ plain }, index) => {
      return {
        type: 'icss_import',
        importName: `sheet${index}`,
        url: JSON.stringify(requestFrom(loader, plain)),
        icss: true,
        index,
      };
    });
    await getJSON({
      resourcePath: loader.resourcePath,
      imports,
      exports: exports.map(({ name, text }) => ({ name, value: text })),
      replacements: [],
    });
  }
  return {
    edits,
    locals: named.map(([name, { text, withAssets }]) => [name, withAssets ?? [text]]),
    routes: [...routes.values()],
  };
}
