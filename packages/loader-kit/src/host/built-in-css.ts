import type { Loader } from './context';
import { Diagnostic } from '../common/diagnostics';

/**
 * webpack's built-in CSS would parse a loader's JavaScript as CSS.
 * So where it has the file, the loader passes its input on, and says so.
 */
export function stepAsideForBuiltInCss(loader: Loader, name: string): boolean {
  if (!loader._module?.type?.startsWith('css')) return false;
  const advice = "Give the rule `type: 'javascript/auto'`, or take the loader out of it.";
  loader.emitWarning(
    new Diagnostic(
      `${name} does nothing here, because webpack's built-in CSS handles this file. ${advice}`,
    ),
  );
  return true;
}
