// Runs in place of the plugin's loaders, on a file that one of the user's own rules handles too.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Loader } from '@x/loader-kit/host/context';

/** The finished build keeps one of the warnings with this text. */
export default function oldRule(this: Loader, source: Buffer, map?: string): void {
  const { place } = this.query as { place: string };
  const cause = `StylesPlugin and your rule ${place} both load the same stylesheets`;
  const advice =
    'To let StylesPlugin load them, remove that rule, or add stylesheets to its "exclude". ' +
    'To keep the rule, leave its files out of the "styles" option of StylesPlugin.';
  this.emitWarning(new Diagnostic(`${cause}, so only your rule is used. ${advice}`));
  this.callback(null, source, map);
}

export const raw = true;
