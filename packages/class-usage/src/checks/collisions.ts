// Short hashes can collide, and each class would then take on the other's styles.
import { remember } from '@x/loader-kit/common/remember';
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation } from 'webpack';
import { nameOf } from '../host/modules';
import { report } from './report';

/** `@x/css-loader` only warns of a collision, in these words. */
const collisionWords = 'both become';

export function failOnCollisions(compilation: Compilation): void {
  const owners = new Map<string, Set<string>>();
  for (const module of compilation.modules) {
    const names = exportedNamesOf(module);
    const unhashed = new Set(names?.unhashed);
    const locals = names?.locals.filter(([written]) => !unhashed.has(written)) ?? [];
    const file = locals.length > 0 && nameOf(compilation, module);
    for (const [written, generated] of locals) {
      remember(owners, generated, () => new Set()).add(`"${written}" in ${file}`);
    }
  }
  const collisions = [...owners].filter(([, sharing]) => sharing.size > 1);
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
