// Finds the loaders that the user has changed: forks, local folders and patched copies. Replacing
// one would drop the change without a word.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Documents } from '../files/documents';
import { isObject } from '../files/format';
import { pnpmSettingsFile, throughCatalog } from '../project/catalogs';
import type { Dependency, Graph, Package } from '../project/dependency-graph';
import { targetOf, type Override } from '../project/overrides';
import { allowsMajor, isOurs } from './stand-ins';

/** A folder, a tarball, a url or a git repository: anything but a range, a tag or an alias. */
function isFork(spec: string): boolean {
  const isOurTarball = /(?:^|[/:])x-[^/]*\.tgz$/.test(spec);
  return !isOurTarball && /^(?!npm:|catalog:|patch:)(?:[\w+]+:|.*\/|.*\.tgz$)/.test(spec);
}

/** `patch-package --patch-dir fixes` keeps its patches in another folder than `patches`. */
function patchFilesOf({ folder, manifest }: Package): string[] {
  const scripts = Object.values(manifest.scripts ?? {}).join('\n');
  const named = scripts.matchAll(/--patch-dir[= ]+["']?([^\s"']+)/g);
  const folders = ['patches', '.patches', ...Array.from(named, ([, name]) => name)];
  return folders.flatMap((name) =>
    globSync('**/*.{patch,diff}', { cwd: path.resolve(folder, name), absolute: true }),
  );
}

/** The installed folders that a patch file changes, by its name and by the paths in it. */
function foldersPatchedBy(file: string): string[] {
  // `scripts++css-loader+6.11.0.patch` is for node_modules/scripts/node_modules/css-loader.
  const packages = path.basename(file).split('++');
  const names = packages.map((each) => /^(?:@[^+]+\+)?[^+#:]+/.exec(each)?.[0].replace('+', '/'));
  const header = /^(?:\+\+\+|---) .*?((?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+)/gm;
  const headers = fs.readFileSync(file, 'utf8').matchAll(header);
  const byName = names.map((name) => `node_modules/${name}`).join('/');
  return [byName, ...Array.from(headers, ([, folder]) => folder)];
}

function patchedFolders({ packages, root }: Graph): Set<string> {
  const folders = packages
    .filter(({ isOwn }) => isOwn)
    .flatMap((owner) => {
      // A stand-in's version is <major>.100, and the user may patch a stand-in too.
      const files = patchFilesOf(owner).filter((file) => !/\d\.100\./.test(path.basename(file)));
      return files.flatMap(foldersPatchedBy).flatMap((folder) => {
        const places = [owner, root].map((base) => path.join(base.folder, folder));
        return places.find(fs.existsSync) ?? [];
      });
    });
  return new Set(folders.map((folder) => fs.realpathSync(folder)));
}

/** The keys of `patchedDependencies`, such as `css-loader@6.11.0`. */
function patchedSelectors(documents: Documents): string[] {
  const manifest = documents.open('package.json');
  const lists = [
    manifest.get(['patchedDependencies']),
    manifest.get(['pnpm', 'patchedDependencies']),
    documents.open(pnpmSettingsFile).get(['patchedDependencies']),
  ];
  return lists.filter(isObject).flatMap(Object.keys);
}

/** Gives a function that says why a dependency's copy is the user's own, if it is. */
export function ownCopyFinder(
  graph: Graph,
  overrides: Override[],
  documents: Documents,
): (dependency: Dependency) => string | undefined {
  const folders = patchedFolders(graph);
  const selectors = patchedSelectors(documents);
  // Yarn has catalogs too, in the same form.
  const catalogFiles = [pnpmSettingsFile, '.yarnrc.yml'].map((file) => documents.open(file));

  function isPatched({ name, folder, version }: Package): boolean {
    const isSelected = (selector: string): boolean =>
      targetOf(selector) === name &&
      allowsMajor(selector.slice(name.length + 1), parseInt(version));
    // pnpm and Yarn mark a patched package's folder.
    const isMarked = /patch_hash=|-patch-[\da-f]{10}/.test(
      path.relative(graph.root.folder, folder),
    );
    return isMarked || folders.has(folder) || selectors.some(isSelected);
  }

  return ({ name, installed }) => {
    // A framework may share the copy that the project's own dependency has installed.
    const asked = installed.dependents.map(({ spec }) => spec);
    const forced = overrides.filter((each) => each.name === name).map(({ value }) => value);
    const specs = [...asked, ...forced].flatMap((spec) =>
      catalogFiles.map((settings) => throughCatalog(settings, name, spec)),
    );
    if (specs.some((spec) => spec.startsWith('patch:')) || isPatched(installed)) {
      return 'you patch it; remove the patch, install, and run x-switch again';
    }
    const isLinked = !isOurs(installed) && !installed.folder.includes('node_modules');
    const source = specs.find(isFork) ?? (isLinked ? installed.folder : undefined);
    return source && `it is your own copy (${source}), whose changes would be lost`;
  };
}
