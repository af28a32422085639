import { optionsReader } from '@x/loader-kit/common/options';
import type { SchemaOf } from '@x/loader-kit/common/schema';
import type { PairedOptions } from '@x/loader-kit/majors/pairing';

const injectTypes = [
  'styleTag',
  'singletonStyleTag',
  'autoStyleTag',
  'lazyStyleTag',
  'lazySingletonStyleTag',
  'lazyAutoStyleTag',
  'linkTag',
] as const;

export interface StyleLoaderOptions {
  injectType?: (typeof injectTypes)[number];
  attributes?: Record<string, string | number | boolean>;
  /** A selector, or the absolute path of a module that exports `(element, options) => void`. */
  insert?: string;
  /** The path of a module that exports `(css, element, options) => void`. */
  styleTagTransform?: string;
  base?: number;
  esModule?: boolean;
}

/** Runs in the page, and so can use nothing of the config around it. */
export type BrowserFunction = (...args: never[]) => void;

/** The user's options, and what only an older major takes or sets. */
export interface InjectOptions
  extends Omit<StyleLoaderOptions, 'insert' | 'styleTagTransform'>, PairedOptions {
  insert?: string | BrowserFunction;
  styleTagTransform?: string | BrowserFunction;
  /**
   * Writes an ES module's default export as `style-loader` does, where it never repeats the named
   * exports. It gets an expression for the class names that are not exported by name, if any.
   */
  peerDefaultExport?: (names: string) => string;
}

export const schema: SchemaOf<StyleLoaderOptions> = {
  title: '@x/style-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    injectType: { enum: [...injectTypes] },
    attributes: { type: 'object' },
    insert: {
      type: 'string',
      minLength: 1,
      description: 'A selector, or the absolute path of a module that exports the function.',
    },
    styleTagTransform: {
      type: 'string',
      minLength: 1,
      description: 'The path of a module that exports the function.',
    },
    base: { type: 'number' },
    esModule: { type: 'boolean' },
  },
};

export const readOptions = optionsReader<StyleLoaderOptions>(schema, {
  attrs: 'Today it is: attributes: { … }',
  singleton: "Today it is: injectType: 'singletonStyleTag'",
  insertAt: 'Today it is: insert, with the path of a module that places the element.',
  insertInto: "Today it is: insert: 'selector'",
  transform: 'Today it is: styleTagTransform, with the path of a module.',
  hmr: 'Remove it: hot replacement follows the config.',
  sourceMap: 'Remove it: maps follow the CSS loader.',
  modules: 'Remove it: exports follow the CSS loader.',
});
