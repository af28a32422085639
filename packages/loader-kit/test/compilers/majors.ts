import path from 'node:path';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { repository } from '@x/harness/locations';

export function standIn(peer, major) {
  return path.join(repository, `packages/stand-ins/generated/${peer}-${major}/dist/cjs.js`);
}

/** Each named case's CSS, or `failed`, and the build. A case is a file and its options. */
export async function resultsByName(project, loader, cases, config) {
  const list = Object.values(cases).map(([file, options]) => ({ file, loader, options }));
  const { outcomes, build } = await compileCases(project, list, config);
  const results = outcomes.map(({ css, error }) => (error ? 'failed' : squeeze(css)));
  const names = Object.keys(cases);
  return { build, results: Object.fromEntries(names.map((name, at) => [name, results[at]])) };
}

/** Packages and aliases on which the majors' lookups can differ, and a case for each request. */
export function lookups(ext, field) {
  const rules = (folder, names) =>
    Object.fromEntries(names.map((name) => [`${folder}/${name}.${ext}`, `.${name} { top: 0 }`]));
  const inPackage = (name, manifest, names) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify(manifest).replaceAll('EXT', ext),
    ...rules(`node_modules/${name}`, names),
  });
  const requests = ['own', 'mode', 'fields', '~both', 'both', '~kit/style', 'skin', '@ui/card'];
  const files = {
    ...inPackage('own', { exports: { [field]: './a.EXT', default: './b.EXT' } }, ['a', 'b']),
    ...inPackage('mode', { exports: { development: './a.EXT', default: './b.EXT' } }, ['a', 'b']),
    ...inPackage('fields', { [field]: 'a.EXT', style: 'b.EXT', main: 'c.EXT' }, ['a', 'b', 'c']),
    ...inPackage('both', {}, ['index']),
    ...rules('src', ['both']),
    ...inPackage('kit', {}, ['style']),
    [`src/kit/style.${ext}`]: '.relative { top: 0 }',
    ...rules('ui', ['card']),
    ...Object.fromEntries(requests.map((name, at) => [`src/${at}.${ext}`, `@import "${name}";`])),
  };
  return {
    files,
    cases: Object.fromEntries(requests.map((name, at) => [name, [`src/${at}.${ext}`]])),
    configFor: (project) => ({
      resolve: { alias: { '@ui': project.path('ui'), skin: 'kit/style' } },
    }),
  };
}
