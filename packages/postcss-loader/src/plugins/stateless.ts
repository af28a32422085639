// The plugins that keep no state from one stylesheet to the next, so that one built plugin can
// serve a whole compilation. `test/stateless.test.ts` shows it for each major version listed here.
// Others do keep state: postcss-pxtorem its `exclude`, postcss-preset-env 7 its custom queries.
import fs from 'node:fs';
import path from 'node:path';
import { ancestors } from '@x/loader-kit/common/paths';
import { isObject } from '@x/loader-kit/common/schema';
import { stampOf } from '../scripts/inputs';
import type { Package } from './packages';

type PluginOptions = Record<string, unknown>;

interface Stateless {
  majors: number[];
  /** Gives the option, if any, with which the plugin may keep state after all. */
  objection?(options: PluginOptions): string | undefined;
}

const cssnanoConfigs = ['.cssnanorc', '.cssnanorc.json', '.cssnanorc.js', 'cssnano.config.js'];

function hasCssnanoConfig(folder: string): boolean {
  if (cssnanoConfigs.some((name) => stampOf(path.join(folder, name)))) return true;
  const manifest = path.join(folder, 'package.json');
  // A dependency of that name has a version as its value.
  const configKey = /"cssnano"\s*:\s*[{[]/;
  return stampOf(manifest) !== '' && configKey.test(fs.readFileSync(manifest, 'utf8'));
}

function cssnanoObjection({ preset, plugins, configFile }: PluginOptions): string | undefined {
  if (plugins) return 'its "plugins" option';
  if (!preset) {
    const hasConfig = configFile || ancestors(process.cwd()).some(hasCssnanoConfig);
    return hasConfig ? 'a config file of its own' : undefined;
  }
  const [name, settings] = [preset].flat();
  // The advanced preset numbers names and z-indexes.
  if (name !== 'default') return 'a preset other than "default"';
  const comments = isObject(settings) ? settings.discardComments : undefined;
  return isObject(comments) && comments.removeAllButFirst ? '"removeAllButFirst"' : undefined;
}

function presetEnvObjection(options: PluginOptions): string | undefined {
  const name = ['debug', 'insertBefore', 'insertAfter'].find((each) => options[each]);
  return name && `its "${name}" option`;
}

const statelessPlugins = new Map<string, Stateless>([
  ['autoprefixer', { majors: [10] }],
  ['cssnano', { majors: [5, 6, 7], objection: cssnanoObjection }],
  ['postcss-preset-env', { majors: [9, 10, 11], objection: presetEnvObjection }],
]);

export function mayBeStateless(owner: Package | undefined): owner is Package {
  return owner !== undefined && statelessPlugins.has(owner.name);
}

/** Gives nothing if one built plugin may serve every stylesheet, or else the reason. */
export function whyBuiltForEachFile(
  { name, major }: Package,
  options: PluginOptions,
): string | undefined {
  const { majors, objection } = statelessPlugins.get(name)!;
  if (!majors.includes(major)) {
    const known = majors.join(', ');
    return `${name} ${major} is not known to keep no state. These versions are: ${known}.`;
  }
  const option = objection?.(options);
  return option && `With ${option}, ${name} may keep state from one stylesheet to the next.`;
}
