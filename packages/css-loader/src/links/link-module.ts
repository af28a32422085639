// Completes a CSS Module with the classes and values that it takes from other files. Its final
// names then go to the class checks, the type declarations and `getJSON`.
import { requestFrom } from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { TextPiece } from '@x/loader-kit/hand-over/extraction';
import { writeTypeDeclarations } from '../declarations/write';
import { namesMeantToDiffer, warnOfCollisions } from '../modules/collisions';
import type { LocalModule } from '../modules/definitions';
import { exportNames } from '../modules/export-names';
import { exposureOf, templateHasHash } from '../modules/exposure';
import { maxExpansion, tooMuch } from '../modules/limits';
import type { Stylesheet } from '../read/stylesheet';
import type { Piece, PieceEdit } from '../resolve/pieces';
import type { Assets } from '../resolve/urls';
import { describe, plainClassName, publishDescription } from './descriptions';
import { exportsOf } from './linked-files';
import { asWrittenAfter, Linker, textOf } from './linker';
import { requestFor, type Route } from '../routes/loader-chains';

export interface LinkedModule {
  edits: PieceEdit[];
  locals: [name: string, value: TextPiece[]][];
  /** The files whose CSS has to come before this one's. */
  routes: Route[];
}

interface Value {
  text: string;
  /** Given if the text holds a url. */
  pieces?: TextPiece[];
}

interface Export extends Value {
  name: string;
  offset: number;
}

/** Gives the function that makes a value final, and keeps all values together within the limit. */
function valueWriter(
  sheet: Stylesheet,
  assets: Assets,
): (pieces: Piece[], offset: number) => Promise<Value> {
  let total = 0;
  return async (pieces, offset) => {
    const text = textOf(pieces);
    total += text.length;
    if (total > maxExpansion) throw sheet.diagnosticAt(offset, tooMuch);
    return { text, pieces: await assets.inValue(pieces, offset) };
  };
}

function byExportName(sheet: Stylesheet, exports: Export[]): [string, Export][] {
  const named = new Map<string, Export>();
  for (const each of exports) {
    for (const name of exportNames(each.name, sheet.settings)) {
      const earlier = named.get(name);
      named.set(name, each);
      if (!earlier || earlier === each) continue;
      const problem = `"${earlier.name}" and "${each.name}" are both exported as "${name}"`;
      sheet.warn(each.offset, `${problem}, and the later one wins. Rename one.`);
    }
  }
  return [...named];
}

function recordNames(
  { loader, settings }: Stylesheet,
  module: LocalModule,
  named: [string, Export][],
  borrowed: Set<string>,
): void {
  const own = [...module.names].filter(([, { local }]) => local);
  recordExportedNames(loader, {
    exports: named.map(([name, { text, pieces }]) => [name, pieces ? null : text]),
    locals: own.map(([written, { generated }]) => [written, generated]),
    classes: own.filter(([, { isClass }]) => isClass).map(([written]) => written),
    borrowed: [...borrowed],
    exposure: exposureOf(settings.modules),
  });
}

/** Warns of collisions, and records which names `StylesPlugin` must not fail the build for. */
function checkCollisions(sheet: Stylesheet, { names }: LocalModule): void {
  const unique = namesMeantToDiffer(sheet, names);
  warnOfCollisions(sheet, unique);
  const hasHash = templateHasHash(sheet.settings.modules);
  const unhashed = [...names.keys()].filter((written) => !hasHash || !unique.has(written));
  if (unhashed.length > 0) recordExportedNames(sheet.loader, { unhashed });
}

function callGetJSON(
  { loader, settings }: Stylesheet,
  exports: Export[],
  routes: Route[],
): unknown {
  const imports = routes.map((route, index) => ({
    type: 'icss_import',
    importName: `sheet${index}`,
    url: JSON.stringify(requestFrom(loader, requestFor(route, 'list'))),
    icss: true,
    index,
  }));
  return settings.modules.getJSON!({
    resourcePath: loader.resourcePath,
    imports,
    exports: exports.map(({ name, text }) => ({ name, value: text })),
    replacements: [],
  });
}

export async function linkModule(
  sheet: Stylesheet,
  module: LocalModule,
  assets: Assets,
): Promise<LinkedModule> {
  const description = await describe(sheet, module);
  // Before any link is followed, since the other file may take names from this one.
  publishDescription(sheet.loader, description);
  const linker = new Linker(sheet, exportsOf(sheet, module, description));
  const finalValue = valueWriter(sheet, assets);

  const exports: Export[] = [];
  for (const [name, definition] of module.definitions) {
    const { offset, exported } = definition;
    if (exported === false) continue;
    // Most classes compose nothing, and need not wait.
    const text = plainClassName(definition);
    if (text !== undefined) {
      exports.push({ name, offset, text });
      continue;
    }
    const pieces = await linker.valueOf(name);
    const value = await finalValue(pieces, offset);
    exports.push({ name, offset, ...value });
  }

  const edits: PieceEdit[] = module.edits;
  const borrowed = new Set<string>();
  for (const { start, end, value, isUrl } of sheet.found.words) {
    const pieces = await linker.resolve({ ...module.aliases.get(value)!, isUrl });
    if (pieces.length === 0) continue;
    borrowed.add(textOf(pieces));
    const written = asWrittenAfter(sheet.css[start - 1], pieces);
    edits.push({ start, end, ...(await finalValue(written, start)) });
  }

  checkCollisions(sheet, module);
  const named = byExportName(sheet, exports);
  const routes = [...description.links.values()].map(({ route }) => route);
  recordNames(sheet, module, named, borrowed);
  const { dts, getJSON } = sheet.settings.modules;
  if (dts) {
    const offsets = new Map(named.map(([name, { offset }]) => [name, offset]));
    await writeTypeDeclarations(sheet, offsets, dts);
  }
  if (getJSON) await callGetJSON(sheet, exports, routes);
  return {
    edits,
    routes,
    locals: named.map(([name, { text, pieces }]) => [name, pieces ?? [text]]),
  };
}
