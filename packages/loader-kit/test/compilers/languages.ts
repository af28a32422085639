import { compileCases, squeeze } from '@x/harness/compile-cases';
import { createProject } from '@x/harness/project';

/** How to say the same thing in each language. All three accept rules in CSS's own syntax. */
export const languages = [
  {
    name: 'Stylus',
    loader: '@x/stylus-loader',
    ext: 'styl',
    field: 'stylus',
    load: (request) => `@import "${request}"\n`,
    set: (name, value) => `$${name} = ${value}`,
    get: (name) => `$${name}`,
    mixin: (name, body) => `${name}()\n  ${body}\n`,
    call: (name) => `${name}()`,
    failing: 'top: darken(1px, 2)',
    withPaths: (paths) => ({ stylusOptions: { paths } }),
  },
  {
    name: 'Sass',
    loader: '@x/sass-loader',
    ext: 'scss',
    field: 'sass',
    load: (request) => `@import "${request}";\n`,
    set: (name, value) => `$${name}: ${value};`,
    get: (name) => `$${name}`,
    mixin: (name, body) => `@mixin ${name} {\n  ${body}; }\n`,
    call: (name) => `@include ${name}`,
    failing: 'top: $nope',
    withPaths: (loadPaths) => ({ sassOptions: { loadPaths } }),
  },
  {
    name: 'Less',
    loader: '@x/less-loader',
    ext: 'less',
    field: 'less',
    load: (request) => `@import "${request}";\n`,
    set: (name, value) => `@${name}: ${value};`,
    get: (name) => `@${name}`,
    mixin: (name, body) => `.${name}() {\n  ${body}; }\n`,
    call: (name) => `.${name}()`,
    failing: 'top: @nope',
    withPaths: (paths) => ({ lessOptions: { paths } }),
  },
];

export const rule = (name, body = 'top: 0') => `.${name} {\n  ${body};\n}\n`;

export const aliasesOf = (project) => ({ resolve: { alias: { '@ui': project.path('ui') } } });

/** Builds all entries at once, with the alias `@ui`. An entry is a name, or a name and options. */
export async function compile(language, files, entries, config = {}, host = 'webpack') {
  const project = files.root ? files : createProject(files);
  const cases = entries
    .map((entry) => [entry].flat())
    .map(([file, options]) => ({ file, loader: language.loader, options }));
  const { outcomes, build } = await compileCases(
    project,
    cases,
    { ...aliasesOf(project), ...config },
    host,
  );
  return {
    project,
    build,
    outcomes,
    results: outcomes.map(({ css, error }) => error ?? squeeze(css)),
  };
}
