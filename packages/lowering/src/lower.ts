// Makes a stylesheet work in older browsers. A prefix or a fallback goes in front of a declaration,
// which stays as written. Only syntax that has no fallback is rewritten: nesting, media ranges,
// `@custom-media` and `@custom-selector`.
import { mergeMaps, type SourceMap } from '@x/loader-kit/common/source-maps';
import type { CssSyntaxError, Postcss } from 'postcss';
import { excerptOf } from './excerpt';
import { installCommand, loadLibrary, missingLibraries } from './libraries';
import { neededSteps, signsFor, type StepName } from './needs/needs';
import { librariesFor, pluginsFor } from './steps/plugins';
import type { Targets } from './targets';

export interface Sheet {
  css: string;
  file: string;
  /** The map that leads from `css` to its sources. */
  map?: SourceMap;
  /** Whether to give a map. By default, one is given if one came in. */
  wantsMap?: boolean;
  /** The `@custom-media` and `@custom-selector` rules of other files, which this one may use. */
  definitions?: string;
}

export interface Warning {
  message: string;
  /** A place in the `css` that came in, counted from 1. */
  line?: number;
  column?: number;
}

export interface Lowered {
  css: string;
  map?: SourceMap;
  warnings: Warning[];
}

/** A cheap check that loads no library. If it is false, `lower` would change nothing. */
export function needsLowering(css: string, targets: Targets): boolean {
  return neededSteps(css, targets).length > 0;
}

/** The plain path: PostCSS on all of the text. */
export function runSteps(sheet: Sheet, steps: StepName[], targets: Targets): Lowered {
  const { css, file, map, wantsMap = Boolean(map), definitions } = sheet;
  const postcss = loadLibrary<Postcss>('postcss', targets.folder);
  // With `prev: false`, PostCSS reads no map that a comment in the file points to.
  const root = postcss.parse(css, { from: file, map: { prev: false } });
  if (definitions)
    root.prepend(
      postcss.parse(definitions).nodes.map((node) => node.clone({ source: root.source })),
    );
  const mapOptions = { inline: false, annotation: false, prev: false, sourcesContent: false };
  const result = postcss(pluginsFor(steps, targets)).process(root, {
    from: file,
    map: wantsMap && mapOptions,
  });
  // Autoprefixer's warnings are advice on style, such as on a gradient's older syntax.
  const warnings = result
    .warnings()
    .filter(({ plugin }) => plugin !== 'autoprefixer')
    .map(({ text, line, column }) => ({ message: text, line, column }));
  if (result.css === css) return { css, map, warnings };
  if (!wantsMap) return { css: result.css, warnings };
  const { mappings } = result.map.toJSON();
  const step: SourceMap = {
    version: 3,
    sources: [file],
    sourcesContent: [css],
    names: [],
    mappings,
  };
  return { css: result.css, map: mergeMaps(step, map), warnings };
}

function runOnExcerpt(sheet: Sheet, steps: StepName[], targets: Targets): Lowered | undefined {
  const excerpt = excerptOf(sheet.css, steps, signsFor(targets));
  if (!excerpt) return undefined;
  try {
    const { css, warnings } = runSteps({ ...sheet, css: excerpt.css }, steps, targets);
    return warnings.length > 0 ? undefined : { css: excerpt.complete(css), warnings };
  } catch {
    // Only the whole text gives the right line for a warning or an error.
    return undefined;
  }
}

function failure(error: unknown): Warning {
  const { name, message, reason, line, column } = error as CssSyntaxError;
  const outcome = 'This stylesheet gets no prefixes or fallbacks for older browsers';
  if (name !== 'CssSyntaxError') return { message: `${outcome}: ${message}` };
  return {
    message: `${outcome}, because of a syntax error: ${reason}. Fix the CSS there.`,
    line,
    column,
  };
}

/** It never throws. A stylesheet that it cannot lower comes back as it is, with a warning. */
export function lower(sheet: Sheet, targets: Targets): Lowered {
  const { css, map, wantsMap = Boolean(map), definitions = '' } = sheet;
  const steps = neededSteps(definitions + css, targets);
  if (steps.length === 0) return { css, map, warnings: [] };

  const missing = missingLibraries(librariesFor(steps), targets.folder);
  if (missing.length > 0) {
    const message =
      'This stylesheet needs prefixes or fallbacks for the browsers in your Browserslist, but the ' +
      `packages that add them are not installed. Install them: ${installCommand(missing)}`;
    return { css, map, warnings: [{ message }] };
  }
  try {
    const quick = wantsMap || definitions ? undefined : runOnExcerpt(sheet, steps, targets);
    return quick ?? runSteps(sheet, steps, targets);
  } catch (error) {
    return { css, map, warnings: [failure(error)] };
  }
}
