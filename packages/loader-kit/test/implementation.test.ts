import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { findPackage, loadImplementation } from '@x/loader-kit/common/implementation';
import { expect, test } from 'vitest';

const named = (name) => `module.exports = { name: '${name}' };`;

function load(project, option, usual = ['first-compiler', 'second-compiler']) {
  return loadImplementation({ rootContext: project.root }, '@x/test', option, usual);
}

test("finds the project's own copy before the loader's", () => {
  const project = createProject({ 'node_modules/less/index.js': '' });
  expect(findPackage(project.root, 'less')).toBe(project.path('node_modules/less/index.js'));
  expect(findPackage('/nowhere', 'less')).toBe(requireTool.resolve('less'));
  expect(findPackage(project.root, 'no-such-compiler')).toBeUndefined();
});

test('takes the first usual package that each project has', () => {
  const second = { 'node_modules/second-compiler/index.js': named('second') };
  const both = createProject({ ...second, 'node_modules/first-compiler/index.js': named('first') });
  expect([load(both).name, load(createProject(second)).name]).toEqual(['first', 'second']);
});

test('takes a module, a name or a path', () => {
  const project = createProject({
    'node_modules/fork/index.js': named('fork'),
    'own.js': named('own'),
  });
  const options = [{ name: 'given' }, 'fork', './own.js', project.path('own.js')];
  expect(options.map((option) => load(project, option).name)).toEqual([
    'given',
    'fork',
    'own',
    'own',
  ]);
});

test.each([
  [
    undefined,
    '@x/test needs "first-compiler", which is not installed. ' +
      'Install it: npm install --save-dev first-compiler',
  ],
  ['fork', 'npm install --save-dev fork'],
  ['./nope.js', 'the "implementation" option names ./nope.js, which does not exist'],
  ['C:\\nope.js', 'the "implementation" option names C:\\nope.js, which does not exist'],
  [
    '\\\\server\\nope.js',
    'the "implementation" option names \\\\server\\nope.js, which does not exist',
  ],
])('a missing %s is an error that says what to do', (option, message) => {
  expect(() => load(createProject(), option)).toThrow(message);
});

test('a compiler that is installed after a failure is found', () => {
  const project = createProject();
  expect(() => load(project)).toThrow('not installed');
  project.write({ 'node_modules/first-compiler/index.js': named('first') });
  expect(load(project).name).toBe('first');
});

test('a compiler that fails to load is not called missing', () => {
  const project = createProject({
    'node_modules/first-compiler/index.js': 'require("its-own-dependency");',
  });
  expect(() => load(project)).toThrow("Cannot find module 'its-own-dependency'");
});
