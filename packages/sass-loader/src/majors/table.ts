import type { Lookup } from '@x/loader-kit/compilers/resolver';
import type { Api } from '../options';

/** Which wins when a request is found both in Sass's load paths and through webpack. */
export type Precedence = 'loadPaths' | 'webpack';

/** All that differs between this loader and the majors of `sass-loader` that it stands in for. */
export interface Behaviour {
  /** The values of the `api` option. */
  apis: Api[];
  defaultApi: Api;
  /** Without the `implementation` option, the first of these that is installed. */
  implementations: string[];
  /** The default of the option of this name. */
  warnRuleAsWarning: boolean;
  /** With the modern API. With the legacy API, the load paths always win. */
  precedence: Precedence;
  lookup: Lookup;
  /** What `quietDeps` silences: packages, or all that no chain of relative imports reaches. */
  dependencies: 'packages' | 'not-relative';
  /** Whether each API also takes the other's options, such as `outputStyle` for `style`. */
  mixesOptions: boolean;
}

export const ownBehaviour: Behaviour = {
  apis: ['auto', 'modern', 'modern-compiler', 'legacy'],
  defaultApi: 'auto',
  implementations: ['sass-embedded', 'sass'],
  warnRuleAsWarning: true,
  precedence: 'loadPaths',
  lookup: {},
  dependencies: 'packages',
  mixesOptions: true,
};

const v12: Behaviour = {
  apis: ['legacy', 'modern'],
  defaultApi: 'legacy',
  implementations: ['sass', 'sass-embedded'],
  warnRuleAsWarning: false,
  precedence: 'loadPaths',
  lookup: { hostConditions: false, tildeMayBeRelative: true },
  dependencies: 'not-relative',
  mixesOptions: false,
};
const v11: Behaviour = { ...v12, apis: ['legacy'], implementations: ['sass'] };
const v10: Behaviour = { ...v11, lookup: { hostConditions: false, preferRelative: false } };
const v13: Behaviour = { ...v12, warnRuleAsWarning: true, lookup: { tildeMayBeRelative: true } };
const v14: Behaviour = { ...v13, apis: [...v13.apis, 'modern-compiler'], precedence: 'webpack' };
const v15: Behaviour = { ...v14, implementations: ['sass-embedded', 'sass'] };
const v16: Behaviour = { ...v15, defaultApi: 'modern' };
const v17: Behaviour = { ...v16, apis: ['auto', 'modern', 'modern-compiler'], defaultApi: 'auto' };

export const majors: Record<number, Behaviour> = {
  10: v10,
  11: v11,
  12: v12,
  13: v13,
  14: v14,
  15: v15,
  16: v16,
  17: v17,
};
