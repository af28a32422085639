import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compileCases } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { counting, standIn, warningsByCase } from './compile';
import { randomProject } from './random-projects';

// To try others: SASS_SEED=1000 SASS_PROJECTS=200 npx vitest run sass-loader/test/properties
const firstSeed = Number(process.env.SASS_SEED ?? 1);
const projectCount = Number(process.env.SASS_PROJECTS ?? 60);
const entriesInEach = 10;
const sass = requireTool('sass-embedded');

/** Writes down all that a logger is given. */
function loggerInto(calls) {
  const at = ({ offset, line, column }) => [offset, line, column];
  const spanOf = (span) =>
    span && [String(span.url), at(span.start), at(span.end), span.text, span.context];
  const warn = (text, { deprecation, deprecationType, span, stack }) =>
    calls.push(JSON.stringify([text, deprecation, deprecationType?.id, spanOf(span), stack]));
  return { warn, debug: warn };
}

/** Writes each random project into a folder named for its seed, and gives a case per entry. */
function writeProjects(project) {
  const seeds = Array.from({ length: projectCount }, (_, index) => firstSeed + index);
  return seeds.flatMap((seed) => {
    const { shared, entries, sassOptions, hasPackageImporter, logger } = randomProject(
      seed,
      entriesInEach,
    );
    for (const [name, text] of [...Object.entries(shared), ...entries])
      project.write({ [`${seed}/${name}`]: text });
    const loadPaths = [project.path(`${seed}/node_modules`)];
    const importers = hasPackageImporter ? [new sass.NodePackageImporter(project.root)] : [];
    const loader = seed % 2 ? '@x/sass-loader' : standIn(17);
    return entries.map(([name]) => ({
      file: `${seed}/${name}`,
      loader,
      logger,
      options: { sourceMap: true, sassOptions: { ...sassOptions, loadPaths, importers } },
    }));
  });
}

/** Nothing, if the entry has an error. */
async function bareResult(compiler, project, { file, logger, options }) {
  const warnings = new Set();
  const logged = [];
  function warn(message, details) {
    if (logger === 'own') loggerInto(logged).warn(message, details);
    if (logger !== 'none') return;
    const { span, stack } = details;
    if (/^\d+ repetitive/.test(message)) return void warnings.add('Sass: Some');
    const [, printed, position] = /^(\S+) (\d+:\d+)/.exec(stack) ?? [];
    const place = span
      ? `${path.basename(span.url.pathname)}:${span.start.line + 1}:${span.start.column + 1}`
      : `${path.basename(printed)}:${position}`;
    warnings.add(`${place}: ${message.split(/\s/)[0]}`);
  }
  const { debug } = loggerInto(logger === 'own' ? logged : []);
  const settings = { ...options.sassOptions, sourceMap: true, logger: { warn, debug } };
  const result = await compiler.compileAsync(project.path(file), settings).catch(() => {});
  if (!result) return undefined;
  const { css, sourceMap, loadedUrls } = result;
  const toPath = (url) => fileURLToPath(url);
  return {
    file,
    css: css.replace(/^\ufeff/, ''),
    // Compressed output has mappings here that Sass drops by mistake.
    map: settings.style === 'expanded' && [sourceMap.sources.map(toPath), sourceMap.mappings],
    warnings: [...warnings].sort(),
    logged: logged.sort(),
    dependencies: loadedUrls.map(toPath).sort(),
  };
}

async function loaderResults(project, cases, share) {
  const implementation = counting('sass-embedded');
  const logged = cases.map(() => []);
  const withSass = cases.map((each, index) => {
    const logger = { own: loggerInto(logged[index]), silent: sass.Logger.silent }[each.logger];
    const sassOptions = { ...each.options.sassOptions, logger };
    return { ...each, options: { ...each.options, sassOptions, implementation, share } };
  });
  // A built module keeps its dependencies only in a snapshot, so its loader context is asked.
  const contexts = new Map();
  const plugin = (compiler) =>
    compiler.hooks.compilation.tap('test', (compilation) => {
      const { loader } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      loader.tap('test', (context, { resource }) => contexts.set(resource, context));
    });
  const config = { plugins: [plugin], parallelism: 1000 };
  const { outcomes, build } = await compileCases(project, withSass, config);
  const warnings = warningsByCase(build, cases.length);
  const results = cases.map(({ file }, index) => {
    const context = contexts.get(`${project.path(file)}?case=${index}.`);
    const files = new Set(context.getDependencies().filter((each) => /\.s[ac]ss$/.test(each)));
    return {
      file,
      ...outcomes[index],
      warnings: warnings[index].sort(),
      logged: logged[index].sort(),
      dependencies: [...files].sort(),
    };
  });
  return { results, runs: implementation.runs };
}

function asBareResult({ file, css, map, warnings, logged, dependencies }, { options }) {
  const place = (warning) => path.basename(warning.split(' ')[0]);
  const firstWord = (warning) => warning.split(/\s/)[1];
  const brief = warnings.map((warning) => `${place(warning)} ${firstWord(warning)}`);
  return {
    file,
    css,
    map: options.sassOptions.style === 'expanded' && [map.sources, map.mappings],
    warnings: [...new Set(brief)].sort(),
    logged,
    dependencies,
  };
}

test('each entry gets what Sass gives for it alone', { timeout: 600_000 }, async () => {
  const project = createProject();
  const written = writeProjects(project);
  const compiler = await sass.initAsyncCompiler();
  const bare = await Promise.all(written.map((each) => bareResult(compiler, project, each)));
  await compiler.dispose();
  // An error ends a shared run, and so would hide what else it gets wrong.
  const cases = written.filter((_, index) => bare[index]);
  const expected = bare.filter(Boolean);

  const shared = await loaderResults(project, cases, true);
  const alone = await loaderResults(project, cases, false);
  shared.results.forEach((result, index) => {
    expect(asBareResult(result, cases[index])).toEqual(expected[index]);
    expect(result).toEqual(alone.results[index]);
  });

  expect(cases.length).toBeGreaterThan(0.9 * written.length);
  expect(alone.runs).toBe(cases.length);
  expect(shared.runs).toBeLessThan(0.75 * cases.length);
});
