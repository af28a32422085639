import path from 'node:path';
import { inside, type Place } from '../files/changes';
import type { Documents } from '../files/documents';
import { isObject } from '../files/format';
import { npmLockfile } from '../lockfiles/npm';
import { allowsMajor } from '../plan/stand-ins';
import type { Package } from '../project/dependency-graph';
import { targetOf, type Override } from '../project/overrides';
import type { Manager } from './manager';
import { workspaceAnchors } from './npm-workspaces';

const overridesField: Place = { file: 'package.json', keys: ['overrides'] };

/** npm nests overrides. The key `.` stands for the package that holds it. */
function nestedOverrides(rules: unknown, place: Place): Override[] {
  return Object.entries(isObject(rules) ? rules : {}).flatMap(([key, value]) => {
    const here = inside(place, key);
    if (typeof value !== 'string') return nestedOverrides(value, here);
    const selectors = here.keys.slice(1).filter((each) => each !== '.');
    const name = targetOf(selectors.at(-1) ?? key);
    const isGlobal = selectors.length === 1 && selectors[0] === name;
    return [{ ...here, name, value, isGlobal }];
  });
}

export function npm(documents: Documents): Manager {
  const manifest = documents.open('package.json');
  const lockfile = npmLockfile(documents);
  const rules = manifest.get(overridesField.keys);

  function selectorOf(parent: Package, packages: Package[]): string {
    // npm refuses a selector for one of the root's dependencies unless it has the same range.
    const { name, spec } = parent.dependents[0];
    // Only the first selector that matches counts, so the user's must hold ours.
    const existing = Object.keys(rules ?? {}).find((selector) => {
      const range = selector.slice(name.length + 1);
      return targetOf(selector) === name && allowsMajor(range, parseInt(parent.version));
    });
    const hasOtherVersion = packages.some(
      (other) => other.name === parent.name && other.version !== parent.version,
    );
    return existing ?? (hasOtherVersion ? `${name}@${spec}` : name);
  }

  return {
    name: 'npm',
    program: 'npm',
    overrides: nestedOverrides(rules, overridesField),
    overridesPeers: true,
    installsPeers: !/^legacy-peer-deps\s*=\s*true/m.test(documents.open('.npmrc').text),
    membersNeedTarballs: true,
    lockfile,

    anchorsFor(use, { graph, uses }) {
      const { name, installed, standIn } = use;
      // A config that names a loader gets the copy at the top of node_modules. npm keeps that
      // place for the stand-in only if the lockfile frees it, and no other major wants it.
      const isAtTop = graph.find(name, graph.root) === installed;
      const hasRival = uses.some((other) => other.name === name && other.standIn !== standIn);
      const needsPlace = isAtTop && (hasRival || !lockfile.exists);
      const forPlace = needsPlace ? [{ owner: graph.root, name }] : [];
      return [...forPlace, ...workspaceAnchors(use, graph)];
    },

    // npm looks for the relative path of an override from each dependent's own folder.
    tarballSpec: (tarball) => `file:${tarball.replaceAll(path.sep, '/')}`,

    globalOverride(name) {
      const place = inside(overridesField, name);
      return isObject(manifest.get(place.keys)) ? inside(place, '.') : place;
    },

    overrideFor({ name, parent, standIn }, { graph, namesakes }) {
      const selector = `${name}@${standIn.major}`;
      const reached = namesakes.filter(({ spec }) => allowsMajor(spec, standIn.major));
      const suitsAll = reached.every((other) => other.standIn === standIn);
      if (suitsAll) return inside(overridesField, selector);
      if (parent.isOwn) return undefined;
      return inside(overridesField, selectorOf(parent, graph.packages), selector);
    },

    prepare({ file, keys }) {
      const parentKeys = keys.slice(0, -1);
      const pinned = manifest.get(parentKeys);
      const isPinnedParent = parentKeys.length > 1 && typeof pinned === 'string';
      return isPinnedParent ? [{ file, keys: parentKeys, value: { '.': pinned } }] : [];
    },
  };
}
