// Small applications that real package managers install from a registry on loopback. Its packages
// only pass on to the webpack and the loaders of this checkout, so an install takes a second.
import { execFile, type ChildProcess } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { repository, requireTool } from '@x/harness/locations';
import { createProject, type Files } from '@x/harness/project';
import { expect } from 'vitest';
import { npm } from './installers';
import { serveRegistry, type Catalog } from '../test/registry';
import { environment, type Installer } from './round-trip';

const passingOn = (file: string, suffix = '') =>
  `module.exports = require(${JSON.stringify(file)})${suffix};`;

const real = (name: string) => ({ sources: { 'index.js': passingOn(requireTool.resolve(name)) } });

function standIn(core: string, major: number) {
  const file = path.join(repository, 'packages', core, 'dist/index.js');
  return { sources: { 'index.js': passingOn(file, `.standInFor(${major})`) } };
}

const webpackCommand = `#!/usr/bin/env node
  require('./lib/Compiler.js');
  const config = require(require('path').resolve(process.argv[2] ?? 'webpack.config.js'));
  require('./index.js')(config, (error, stats) => {
    console.log(error ?? stats.toString('errors-warnings'));
    process.exitCode = error || stats.hasErrors() ? 1 : 0;
  });`;

export const catalog: Catalog = {
  'webpack@5.99.0': {
    bin: { webpack: 'command.js' },
    sources: {
      ...real('webpack').sources,
      'command.js': webpackCommand,
      'lib/Compiler.js': passingOn(requireTool.resolve('webpack/lib/Compiler.js')),
    },
  },
  'html-webpack-plugin@5.0.0': real('html-webpack-plugin'),
  'css-loader@7.1.0': real('css-loader'),
  'style-loader@4.0.0': real('style-loader'),
  'postcss-loader@8.0.0': real('postcss-loader'),
  'mini-css-extract-plugin@2.9.0': real('mini-css-extract-plugin'),
  'browser-data@1.0.0': {},
  '@x/css-loader-7@7.100.0': standIn('css-loader', 7),
  '@x/style-loader-4@4.100.0': standIn('style-loader', 4),
  '@x/postcss-loader-8@8.100.0': standIn('postcss-loader', 8),
  '@x/mini-css-extract-plugin-2@2.100.0': standIn('extract-plugin', 2),
};

const names = Object.keys(catalog).filter((id) => !id.startsWith('@x/'));
const devDependencies = Object.fromEntries(names.map((id) => id.replace('@', '@^').split('@')));

export const manifest = (fields: object = {}): string =>
  JSON.stringify({
    name: 'app',
    version: '1.0.0',
    scripts: { build: 'webpack' },
    devDependencies,
    ...fields,
  });

/** `more` may change `config`. `isSwitched` lets it play a fault that only the second build has. */
export const config = (more = ''): string => `
  const fs = require('fs');
  const Extract = require('mini-css-extract-plugin');
  const Html = require('html-webpack-plugin');
  const isSwitched = require('css-loader/package.json').name.startsWith('@x/');
  const config = {
    mode: 'production',
    context: __dirname,
    optimization: { minimize: false },
    output: { filename: '[name].[contenthash:8].js', publicPath: '/' },
    plugins: [new Extract({ filename: '[name].[contenthash:6].css' })],
    module: {
      rules: [{
        test: /\\.css$/,
        oneOf: [
          { test: /injected/, use: ['style-loader', 'css-loader'] },
          { use: [Extract.loader, 'css-loader'] },
        ],
      }],
    },
  };
  ${more}
  module.exports = config;`;

/** Every file and link under a folder, `node_modules` and `.git` too. */
export function fingerprint(folder: string): Record<string, string> {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return [[file, 'folder'], ...Object.entries(fingerprint(file))];
    if (entry.isSymbolicLink()) return [[file, fs.readlinkSync(file)]];
    return [[file, createHash('sha1').update(fs.readFileSync(file)).digest('hex')]];
  });
  return Object.fromEntries(entries);
}

interface Result {
  exitCode: unknown;
  stdout: string;
  stderr: string;
}

const xSwitch = path.join(repository, 'packages/switch/bin/x-switch.js');

export async function application(files: Files, installer: Installer = npm('npm')) {
  const packages = { ...catalog };
  const registry = await serveRegistry(packages);
  const project = createProject({ ...installer.files, ...files });
  const machine = createProject({ 'tmp/.keep': '' });
  const env = { ...environment(registry, machine.root), TMPDIR: machine.path('tmp') };
  if (installer.family !== 'npm') {
    const program = `bin/${installer.family}`;
    machine.write({ [program]: `#!/bin/sh\nexec "${installer.command.join('" "')}" "$@"\n` });
    fs.chmodSync(machine.path(program), 0o755);
    project.write({ '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n` });
    env.PATH = `${machine.path('bin')}${path.delimiter}${env.PATH}`;
  }

  function run(words: string[], folder = '.', onStart?: (child: ChildProcess) => void) {
    return new Promise<Result>((done) => {
      const options = { cwd: project.path(folder), env };
      const child = execFile(words[0], words.slice(1), options, (error, stdout, stderr) =>
        done({ exitCode: error?.code ?? 0, stdout, stderr }),
      );
      onStart?.(child);
    });
  }

  async function mustRun(words: string[], folder?: string): Promise<void> {
    const result = await run(words, folder);
    expect(result.exitCode, result.stdout + result.stderr).toBe(0);
  }

  /** Also asserts that the project is unchanged, and that the copy is gone unless it is kept. */
  async function verify(args: string[], folder = '.', onStart?: (child: ChildProcess) => void) {
    const before = fingerprint(project.root);
    const result = await run([process.execPath, xSwitch, '--verify', ...args], folder, onStart);
    expect(fingerprint(project.root)).toEqual(before);
    const copies = fs
      .readdirSync(machine.path('tmp'))
      .filter((name) => name.startsWith('x-switch'));
    expect(copies).toHaveLength(args.includes('--keep') ? 1 : 0);
    return result;
  }

  return {
    project,
    packages,
    verify,
    run: mustRun,
    install: (folder?: string) => mustRun([installer.family, 'install'], folder),
    xSwitch: (...args: string[]) => mustRun([process.execPath, xSwitch, ...args]),
  };
}
