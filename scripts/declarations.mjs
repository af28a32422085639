// Gives each package the type declarations that its entry reaches, those of the private packages
// included.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagesFolder, root } from './workspace.mjs';

const ownImport =
  /(from |import\()['"](\.[^'"]*|@x\/(?:class-usage|loader-kit|css-syntax|lowering|minifier)\/[^'"]*)['"]/g;

/**
 * The private packages are not published, so their declarations are copied in with relative paths.
 * @param {string} module a path from `packages/`, without its extension
 * @param {string} from
 * @param {string} to
 */
function copyWithImports(module, from, to) {
  const target = path.join(to, `${module}.d.ts`);
  if (fs.existsSync(target)) return;
  const folder = path.posix.dirname(module);
  /** @type {string[]} */
  const imported = [];
  const original = fs.readFileSync(path.join(from, `${module}.d.ts`), 'utf8');
  const text = original.replace(ownImport, (_, keyword, request) => {
    const next = request.startsWith('.')
      ? path.posix.join(folder, request)
      : request.replace(/^@x\/([^/]+)/, '$1/src');
    imported.push(next);
    return `${keyword}'./${path.posix.relative(folder, next)}'`;
  });
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text);
  for (const next of imported) copyWithImports(next, from, to);
}

const exportedDeclaration = /^export (?:declare )?(?:const|function|class|type|interface) (\w+)/gm;
const exportList = /^export (?:type )?\{([^}]*)\}/gm;
const nameInList = /\w+(?=\s*(?:,|$))/g;

/** @param {string} declarations */
function exportedNames(declarations) {
  const declared = Array.from(declarations.matchAll(exportedDeclaration), ([, name]) => name);
  const lists = Array.from(declarations.matchAll(exportList), ([, list]) => list);
  const listed = lists.flatMap((list) => list.match(nameInList) ?? []);
  return [...new Set([...declared, ...listed])];
}

/**
 * Describes what the build's CommonJS footer makes of the entry.
 * @param {string} entry
 * @param {string} declarations
 */
function entryDeclaration(entry, declarations) {
  const request = `'./types/${entry}'`;
  if (!/^export default /m.test(declarations)) return `export * from ${request};\n`;
  const names = exportedNames(declarations).join(', ');
  const parameters = 'this: ThisParameterType<typeof main>, ...args: Parameters<typeof main>';
  const isClass = /^export default class /m.test(declarations);
  return [
    `import main, { ${names} } from ${request};`,
    isClass
      ? 'declare class entry extends main {}'
      : `declare function entry(${parameters}): ReturnType<typeof main>;`,
    `declare namespace entry {\n  export { ${names}, entry as default };\n}`,
    'export = entry;\n',
  ].join('\n');
}

/** @param {string[]} names */
export function writeDeclarations(names) {
  const emitted = fs.mkdtempSync(path.join(os.tmpdir(), 'x-declarations-'));
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  try {
    const parameters = [tsc, '-p', path.join(root, 'tsconfig.build.json'), '--outDir', emitted];
    execFileSync(process.execPath, parameters, { stdio: 'inherit' });
    for (const name of names) {
      const dist = path.join(packagesFolder, name, 'dist');
      const entry = `${name}/src/index`;
      copyWithImports(entry, emitted, path.join(dist, 'types'));
      const declarations = fs.readFileSync(path.join(emitted, `${entry}.d.ts`), 'utf8');
      fs.writeFileSync(path.join(dist, 'index.d.ts'), entryDeclaration(entry, declarations));
    }
  } finally {
    fs.rmSync(emitted, { recursive: true });
  }
}
