import type { Lookup } from '@x/loader-kit/compilers/resolver';
import { withProperties, type Schema } from '@x/loader-kit/common/schema';
import { schema, type LessOptions, type Options } from '../options';
import { translateVersion6 } from './version-6';

/** All that differs between this loader and the majors of less-loader that it stands in for. */
export interface Behaviour {
  schema: Schema;
  /** Turns options that fit `schema` into today's. */
  translate?(options: Options): Options;
  defaults: Options;
  lessDefaults: LessOptions;
  lookup: Lookup;
  /** Plugins find the loader context in `less.webpackLoaderContext` too. */
  putsContextOnLess: boolean;
}

export const ownBehaviour: Behaviour = {
  schema,
  defaults: {},
  lessDefaults: {},
  lookup: {},
  putsContextOnLess: false,
};

const version12: Behaviour = {
  ...ownBehaviour,
  // Less lets this override `rewriteUrls`.
  lessDefaults: { relativeUrls: true },
  lookup: { tildeMayBeRelative: true },
};

const version13: Behaviour = {
  ...version12,
  defaults: { lessLogAsWarnOrErr: true },
};

const version11: Behaviour = {
  ...version12,
  schema: withProperties(schema, {
    lessLogAsWarnOrErr: undefined,
    webpackImporter: { type: 'boolean' },
  }),
};

const version10: Behaviour = {
  ...version11,
  lookup: { ...version11.lookup, hostConditions: false },
};

const version9: Behaviour = { ...version10, putsContextOnLess: true };

const version8: Behaviour = {
  ...version9,
  schema: withProperties(version9.schema, { implementation: { type: 'object' } }),
};

const version7: Behaviour = {
  ...version8,
  lookup: { hostConditions: false, preferRelative: false },
};

const textOrFunction = schema.properties.additionalData;

const version6: Behaviour = {
  ...version7,
  schema: withProperties(version7.schema, {
    additionalData: undefined,
    webpackImporter: undefined,
    prependData: textOrFunction,
    appendData: textOrFunction,
  }),
  translate: translateVersion6,
  putsContextOnLess: false,
};

export const majors: Record<number, Behaviour> = {
  6: version6,
  7: version7,
  8: version8,
  9: version9,
  10: version10,
  11: version11,
  12: version12,
  13: version13,
};
