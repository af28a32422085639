import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { casesConfig, outcomesOf, squeeze } from '@x/harness/compile-cases';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { maxFileBytes } from '@x/loader-kit/common/decode';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { compile } from './compile';

/** `sass-embedded`, with a list of the processes that it has started. */
function observed() {
  const sass = requireTool('sass-embedded');
  const children = [];
  async function initAsyncCompiler() {
    const compiler = await sass.initAsyncCompiler();
    children.push(compiler.process);
    return compiler;
  }
  return { children, implementation: { ...sass, initAsyncCompiler } };
}

test('one process serves a build, and ends with it', async () => {
  const { children, implementation } = observed();
  const { results } = await compile({ 'a.scss': '.a { top: 0 }', 'b.scss': '@use "a";' }, [
    ['a.scss', { implementation }],
    ['b.scss', { implementation, api: 'modern' }],
  ]);
  expect(results).toEqual(['.a{top:0}', '.a{top:0}']);
  expect(children.map(({ exitCode }) => exitCode)).toEqual([0]);
});

test('a process that dies fails its build, and the next build starts another', async () => {
  const { children, implementation } = observed();
  const functions = {
    'die($value)': ([value]) =>
      children.length > 1 ? value : new Promise(() => children[0].kill('SIGKILL')),
  };
  const project = createProject({ 'a.scss': '.k { top: die(0) }' });
  const watcher = await watch(
    project,
    casesConfig(project, [
      {
        file: 'a.scss',
        loader: '@x/sass-loader',
        options: { implementation, sassOptions: { functions } },
      },
    ]),
  );
  expect(watcher.first.errors).toEqual([
    expect.stringContaining(`The Sass compiler's process ended before it had finished (SIGKILL)`),
  ]);

  const edit = async (top) => {
    const built = await watcher.after(
      () => project.write({ 'a.scss': `.k { top: ${top} }` }),
      (next) => outcomesOf(next)[0].css?.includes(top),
    );
    expect([built.errors, squeeze(outcomesOf(built)[0].css)]).toEqual([[], `.k{top:${top}}`]);
  };
  await edit('1px');
  // One that dies between builds is replaced without a word.
  children.at(-1).kill('SIGKILL');
  await once(children.at(-1), 'exit');
  await edit('2px');
  expect(children).toHaveLength(3);
});

test('in watch mode, a shared warning stays one warning', async () => {
  const project = createProject({
    'a.scss': '@use "p";',
    'b.scss': '@use "p";',
    '_p.scss': '@warn "old";',
  });
  const watcher = await watch(
    project,
    casesConfig(
      project,
      ['a.scss', 'b.scss'].map((file) => ({ file, loader: '@x/sass-loader' })),
    ),
  );
  for (const [index, file] of ['a.scss', 'b.scss'].entries()) {
    const built = await watcher.after(
      () => project.write({ [file]: '@use "p"; .k { top: 0 }' }),
      (next) => outcomesOf(next)[index].css !== '',
    );
    expect(built.warnings).toEqual([expect.stringContaining('_p.scss:1:1: old')]);
  }
});

/** What the loader gives in a process of its own, which has to end by itself. */
function printedByNode(content) {
  const project = createProject({ 'a.scss': content });
  const job = JSON.stringify({
    resource: project.path('a.scss'),
    loaders: [requireBuilt.resolve('@x/sass-loader')],
  });
  const script =
    `require('loader-runner').runLoaders(${job}, ` +
    '(error, { result }) => console.log(error?.message ?? result[0]))';
  const options = { cwd: project.root, encoding: 'utf8', timeout: 60_000 } as const;
  return execFileSync(process.execPath, ['-e', script], options);
}

test('under loader-runner, Node exits once the result is in', () => {
  expect(squeeze(printedByNode('.k { top: 1px + 1 }'))).toBe('.k{top:2px}');
});

test('Node also exits if the entry fails before Sass is called', () => {
  expect(printedByNode(Buffer.alloc(maxFileBytes + 1))).toContain('past the size limit');
});
