import fs from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { repository } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { libraries } from '@x/lowering/libraries';
import { packages, scratch, tarball } from './release';

const tool = (name: string) => path.join(repository, 'node_modules/.bin', name);

/** Each is a bundle with all that it needs. `alone.test.ts` runs them with nothing hoisted. */
const isCopiedLibrary = (file: string) => /dist\/vendor\/[^/]+\.js$/.test(file);

// These are found at run time, and their paths are given to webpack or to loader-runner.
const located = {
  'css-types': ['@x/css-loader'],
  'style-rules': [
    '@x/css-loader',
    '@x/extract-plugin',
    '@x/postcss-loader',
    '@x/style-loader',
    ...libraries,
  ],
  'extract-plugin': libraries,
  loaders: libraries,
};

describe.each([...packages, 'loaders'])('@x/%s', (name) => {
  const project = createProject();
  const read = (file: string) => project.read(`package/${file}`);
  let files: string[];

  beforeAll(async () => {
    await run(project.root, 'tar', '-xzf', tarball(name));
    const entries = fs.readdirSync(project.path('package'), { recursive: true, encoding: 'utf8' });
    files = entries.filter((file) => fs.statSync(project.path(`package/${file}`)).isFile());
  });

  test('holds its code, types, licence and README, and nothing else', () => {
    const memberFolder = /^packages\/[\w-]+\//;
    const needed = /^(?:dist\/.+\.(?:js|d\.ts)|bin\/[\w-]+\.js|client\.d\.ts|README\.md)$/;
    const others = files.filter((file) => !needed.test(file.replace(memberFolder, '')));
    const libraryLicences = files.filter(isCopiedLibrary).map((file) => `${file}.NOTICE.txt`);
    expect(others.sort()).toEqual(['LICENSE', 'package.json', ...libraryLicences].sort());
    expect(read('LICENSE')).toContain('MIT License');
    expect(files.filter((file) => read(file).includes(scratch('checkout')))).toEqual([]);
    expect(read('package.json')).not.toContain('workspace:');
    expect(read('README.md')).toContain(`@x/${name}`);
  });

  test('depends on exactly what its code requires', () => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(read('package.json'));
    const code = files
      .filter((file) => file.endsWith('.js') && !isCopiedLibrary(file))
      .map(read)
      .join('\n');
    const required = [
      ...code.matchAll(/\b(?:require|import)\("(?!node:|\.)((?:@[\w-]+\/)?[\w.-]+)/g),
    ].map(([, each]) => each);
    const needed = new Set([
      ...required.filter((each) => !(each in peerDependencies)),
      ...(located[name] ?? []),
    ]);
    expect(Object.keys(dependencies).sort()).toEqual([...needed].sort());
  });

  test('passes publint and @arethetypeswrong/cli', async () => {
    const bytes = new Uint8Array(fs.readFileSync(tarball(name))).buffer;
    const { messages } = await publint({ pack: { tarball: bytes }, level: 'warning' });
    // The export `./?*` passes a rule's query on to the loader, so it matches no file.
    expect(messages.filter((message) => !message.path.includes('./?*'))).toEqual([]);
    expect(await run(project.root, tool('attw'), tarball(name), '--no-definitely-typed')).toContain(
      'No problems found',
    );
  });
});
