// Gatsby pins stylus-loader 3, whose options are not nested in `stylusOptions`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { lookups, resultsByName, standIn } from '../../loader-kit/test/compilers/majors';

const { files, cases: lookupCases, configFor } = lookups('styl', 'stylus');
const sources = {
  ...files,
  'value.styl': '.k\n  top $x\n',
  'search.styl': '@import "found"\n',
  'one/found.styl': '.one\n  top 0\n',
  'two/found.styl': '.two\n  top 0\n',
  'with-css.styl': '@import "plain.css"\n',
  'plain.css': '.plain { top: 0 }',
  'aliased.styl': '@import "skin"\n',
  'skin.styl': '.beside\n  top 0\n',
  'urls.styl': '@import "ui/urls"\n',
  'ui/urls.styl': '.u\n  a url("dot.svg")\n  b url("missing.svg")\n  c url("~kit/a.svg")\n',
  'ui/dot.svg': '<svg/>',
  'colour.styl': '.k\n  top 0.5px\n',
};
const stylus = requireTool('stylus-0.55');
const defining = (value) => (renderer) => renderer.define('$x', value);

/** stylus-loader 3 fails on today's Stylus, so the project gets a copy of it beside an older one. */
function installPeer(project) {
  const manifest = requireTool.resolve('stylus-loader3/package.json');
  const copy = project.path('node_modules/stylus-loader');
  fs.cpSync(path.dirname(manifest), copy, {
    recursive: true,
    filter: (file) => path.basename(file) !== 'node_modules',
  });
  const link = (name, target) =>
    fs.symlinkSync(path.dirname(target), project.path(`node_modules/${name}`), 'junction');
  link('stylus', requireTool.resolve('stylus-0.55/package.json'));
  for (const name of Object.keys(requireTool(manifest).dependencies))
    link(name, createRequire(manifest).resolve(`${name}/package.json`));
  return path.join(copy, 'index.js');
}

/** What the stand-in gives, which must be what stylus-loader 3 gives. */
async function sameResults(project, makeCases, makeConfig) {
  const both = [];
  for (const loader of [standIn('stylus-loader', 3), installPeer(project)]) {
    // stylus-loader loses track of imports if anything has filled Stylus's own cache.
    stylus.Parser.cache = undefined;
    const config = makeConfig(requireTool(loader));
    both.push((await resultsByName(project, loader, makeCases(), config)).results);
  }
  expect(both[0]).toEqual(both[1]);
  return both[0];
}

test('its options and lookups give what they give there', async () => {
  const project = createProject(sources);
  const [one, two] = [project.path('one'), project.path('two')];
  const includingTwo = (renderer) => renderer.include(two);
  const cases = () => ({
    // Version 3 finds a package only after a `~`. The stand-in finds it without one too.
    both: lookupCases.both,
    '~both': lookupCases['~both'],
    '~kit/style': lookupCases['~kit/style'],
    'not compressed in production': ['colour.styl'],
    compress: ['colour.styl', { compress: true }],
    'unknown option': ['value.styl', { postCssPlugins: [] }],
    urls: ['urls.styl'],
    'resolve url': ['urls.styl', { 'resolve url': true }],
    'CSS import': ['with-css.styl'],
    'include css': ['with-css.styl', { 'include css': true }],
    set: ['with-css.styl', { set: { 'include css': true } }],
    define: ['value.styl', { define: { $x: 2 } }],
    'one plugin': ['value.styl', { use: defining(1) }],
    'two plugins': ['value.styl', { use: [defining(1), defining(2)] }],
    'plugin and define': ['value.styl', { use: [defining(1)], define: { $x: 2 } }],
    'paths as a string': ['search.styl', { paths: one }],
    'paths and include': ['search.styl', { paths: [one], include: [two] }],
    'plugin and paths': ['search.styl', { use: [includingTwo], paths: [one] }],
    import: ['value.styl', { import: ['~kit/style.styl', `${one}/found`] }],
    'Stylus first': ['aliased.styl'],
    'webpack first': ['aliased.styl', { preferPathResolver: 'webpack' }],
  });
  const config = () => ({
    mode: 'production',
    resolve: { ...configFor(project).resolve, extensions: ['.js', '.styl'] },
  });
  expect(await sameResults(project, cases, config)).toMatchObject({
    'not compressed in production': '.k{top:0.5px}',
    compress: '.k{top:.5px}',
    set: '.plain{top:0}',
    import: '.style{top:0}.one{top:0}.k{top:$x}',
  });
});

test('OptionsPlugin gives named configs, and the options of a rule win', async () => {
  const cases = () => ({
    default: ['value.styl'],
    named: ['value.styl', { config: 'other' }],
    rule: ['value.styl', { use: [defining(3)] }],
  });
  const config = ({ OptionsPlugin }) => ({
    plugins: [new OptionsPlugin({ default: { use: [defining(1)] }, other: { define: { $x: 2 } } })],
  });
  expect(await sameResults(createProject(sources), cases, config)).toEqual({
    default: '.k{top:1}',
    named: '.k{top:2}',
    rule: '.k{top:3}',
  });
});
