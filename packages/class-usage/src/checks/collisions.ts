// Short hashes can collide, and each class would then take on the other's styles.
import { remember } from '@x/loader-kit/common/remember';
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Module } from 'webpack';
import { nameOf } from '../host/modules';
import { report } from './report';

/** `@x/css-loader` only warns of a collision, in these words. */
const collisionWords = 'both become';

/** Each name in the page that several classes get, with a description of each class. */
function findCollisions(compilation: Compilation): [generated: string, sharing: Set<string>][] {
  type Owner = { module: Module; written: string };
  const describe = ({ module, written }: Owner): string =>
    `"${written}" in ${nameOf(compilation, module)}`;
  const firstOwners = new Map<string, Owner>();
  const repeated = new Map<string, Set<string>>();
  for (const module of compilation.modules) {
    const names = exportedNamesOf(module);
    if (!names) continue;
    const unhashed = new Set(names.unhashed);
    for (const [written, generated] of names.locals) {
      if (unhashed.has(written)) continue;
      const owner = { module, written };
      const first = firstOwners.get(generated);
      if (first)
        remember(repeated, generated, () => new Set([describe(first)])).add(describe(owner));
      else firstOwners.set(generated, owner);
    }
  }
  // One file may be several modules, which is no collision.
  return [...repeated].filter(([, sharing]) => sharing.size > 1);
}

export function failOnCollisions(compilation: Compilation): void {
  const collisions = findCollisions(compilation);
  if (collisions.length === 0) return;

  const { warnings } = compilation;
  for (let index = warnings.length - 1; index >= 0; index--) {
    if (warnings[index].message.includes(collisionWords)) warnings.splice(index, 1);
  }
  const advice = "Rename one, or set webpack's output.hashSalt, in a server build too.";
  for (const [generated, sharing] of collisions) {
    const classes = [...sharing].sort().join(' and ');
    report(compilation, 'error', `${classes} ${collisionWords} "${generated}". ${advice}`);
  }
}
