// Version 7 changed two defaults, and added the spellings with dashes for the conventions.
import { withProperties, type Schema } from '@x/loader-kit/common/schema';
import type { Major } from '@x/loader-kit/majors/table';
import { schema, type CssLoaderOptions, type ModulesOptions } from '../options';
import { modulesOptions, type CoreOptions } from '../read/settings';

export const olderConventions: Schema = {
  enum: ['asIs', 'camelCase', 'camelCaseOnly', 'dashes', 'dashesOnly'],
};

/** The names are the list's `locals`, as written. Named exports are in camel case. */
export function withOlderDefaults(modules: ModulesOptions, namedByDefault = false): ModulesOptions {
  const { namedExport = namedByDefault } = modules;
  const { exportLocalsConvention = namedExport ? 'camelCaseOnly' : 'asIs' } = modules;
  return { ...modules, namedExport, exportLocalsConvention };
}

const [flag, mode, currentModules] = schema.properties.modules.anyOf!;

const olderModules = withProperties(currentModules, {
  exportLocalsConvention: { anyOf: [olderConventions, { instanceof: 'Function' }] },
});

export const version6: Major<CoreOptions> = {
  schema: withProperties(schema, { modules: { anyOf: [flag, mode, olderModules] } }),
  translate(options: CssLoaderOptions) {
    // A string or a constructed stylesheet has no `locals` to hold the names.
    const { exportType = 'array' } = options;
    const namedByDefault = exportType !== 'array';
    const modules = withOlderDefaults(modulesOptions(options), namedByDefault);
    return { ...options, modules, exactExports: true };
  },
};
