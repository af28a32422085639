// Follows the README of `@x/style-rules` as a new user would, with its own commands and blocks.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { browserTest, newPage, openFolder } from '@x/harness/browser';
import { repository } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { presetParts, tarball } from './release';

const readme = fs.readFileSync(path.join(repository, 'packages/style-rules/README.md'), 'utf8');
const [section] = readme.split('\n## A new TypeScript project\n')[1].split('\n## ');
const blocks = [...section.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
const [setUp, [check, buildForProduction, serve]] = blocks
  .filter(([, language]) => language === 'sh')
  .map(([, , code]) => code.trim().split('\n'));
const files = Object.fromEntries(
  blocks
    .filter(([, language]) => language !== 'sh')
    .map(([, , code]) => [code.split(/\s/)[1], code]),
);

const project = createProject();

/** Our packages are not in the registry, so each name becomes a tarball. */
function withTarballs(word) {
  if (!word.startsWith('@x/')) return word;
  const name = word.slice('@x/'.length);
  return [name, ...(name === 'style-rules' ? presetParts : [])].map(tarball);
}

function runLine(line) {
  const [command, ...words] = line.split(' ').flatMap(withTarballs);
  const quiet = words[0] === 'install' ? ['--prefer-offline', '--no-audit', '--no-fund'] : [];
  return run(project.root, command, ...words, ...quiet);
}

beforeAll(async () => {
  for (const line of setUp) await runLine(line);
  project.write(files);
});

test('the project passes tsc on TypeScript 7 and 5, and a wrong use does not', async () => {
  const typescript5 = path.join(repository, 'node_modules/typescript5/bin/tsc');
  const compilers = [() => runLine(check), () => run(project.root, process.execPath, typescript5)];
  expect(await runLine(`${check} --version`)).toMatch(/^Version 7\./);
  for (const compile of compilers) expect(await compile()).toBe('');

  project.write({ 'src/wrong.ts': "import css from './badge.scss?inline'; css.cssRules;" });
  onTestFinished(() => project.remove('src/wrong.ts'));
  for (const compile of compilers) await expect(compile()).rejects.toThrow('TS2339');
});

/** In the page: every computed style of every element, also inside shadow roots. */
function everyStyle() {
  const hosts = [...document.querySelectorAll('body, body *')];
  const elements = hosts.flatMap((host) => [
    host,
    ...(host.shadowRoot?.querySelectorAll('b') ?? []),
  ]);
  return elements.map((element) => {
    const style = getComputedStyle(element);
    // Tailwind minifies by itself in production, which respells its custom properties.
    const names = [...style].filter((name) => !name.startsWith('--'));
    const values = names.map((name) => [name, style.getPropertyValue(name)]);
    return { tag: element.tagName, text: element.textContent, ...Object.fromEntries(values) };
  });
}

async function settledStyles(page) {
  const margins = async () =>
    (await page.evaluate(everyStyle)).filter(({ tag }) => tag === 'B').map((b) => b['margin-left']);
  await expect.poll(margins, { timeout: 30_000 }).toEqual(Array(4).fill('24px'));
  return page.evaluate(everyStyle);
}

function startDevServer() {
  const [, , ...words] = serve.split(' ');
  const webpack = project.path('node_modules/webpack/bin/webpack.js');
  const server = spawn(process.execPath, [webpack, ...words, '--host', '127.0.0.1'], {
    cwd: project.root,
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  return new Promise((done, fail) => {
    let output = '';
    function read(chunk) {
      output += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? [];
      if (address && /compiled/.test(output)) done({ address, output });
    }
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => fail(new Error(output)));
  });
}

browserTest('the page is the same under the dev server and in production', async () => {
  expect(await runLine(buildForProduction)).toContain('compiled successfully');
  const built = await openFolder(project.path('dist'), { html: project.read('dist/index.html') });
  const shipped = await settledStyles(built);
  expect(shipped).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        tag: 'H1',
        'padding-top': '12px',
        'text-decoration-line': 'underline',
      }),
      expect.objectContaining({ tag: 'SECTION', display: 'flex' }),
      expect.objectContaining({ tag: 'PRE', text: files['src/badge.scss'] }),
    ]),
  );

  const { address, output } = await startDevServer();
  expect(output).toContain('compiled successfully');
  const page = await newPage();
  await page.goto(address);
  expect(await settledStyles(page)).toEqual(shipped);
});
