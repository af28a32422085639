// Tells whether code can know a CSS Module's class names without importing it, as with
// `localIdentName: '[name]__[local]'`. If so, a class that no script reads may still be in use.
import type { Exposure } from '@x/loader-kit/hand-over/exported-names';
import type { CoreModules } from '../read/settings';

/** The first hash of a template decides how all are filled in, and `[fullhash]` never is. */
const firstHash = /\[(?:[^:\]]+:)?(hash|contenthash|fullhash)(?::\w+)*\]/i;

export function templateHasHash({ localIdentName: template = '[hash]' }: CoreModules): boolean {
  const hash = firstHash.exec(template)?.[1];
  return hash !== undefined && hash !== 'fullhash';
}

export function exposureOf(modules: CoreModules): Exposure | undefined {
  if (modules.getJSON) return 'getJSON';
  if (modules.getLocalIdent || modules.namer) return 'getLocalIdent';
  const { localIdentName: template = '[hash]', hashStrategy } = modules;
  // With one hash for the whole file, `${styles.button}-primary` is another of its classes.
  const sharesHash = hashStrategy === 'minimal-subset' && template.includes('[local]');
  return !templateHasHash(modules) || sharesHash ? 'guessable' : undefined;
}
