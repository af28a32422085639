// The thread that `autoprefixer/thread.ts` starts.
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import type { Processor } from 'postcss';
import { remember } from '@x/loader-kit/common/remember';
import { searchingByFolder } from '../autoprefixer/by-folder';
import type { Browserslist, Recipe, Task } from '../autoprefixer/task';
import type { Answer } from '../autoprefixer/thread';

// The main thread has loaded the same packages, and has printed what they have to say.
console.warn = () => {};

const processors = new Map<string, Processor | undefined>();

function createProcessor(recipe: Recipe): Processor | undefined {
  const { postcssFile, autoprefixerFile, options, browsers } = recipe;
  const browserslist: Browserslist = createRequire(autoprefixerFile)('browserslist');
  // Autoprefixer takes browsers only as queries, so each name must select itself and no other.
  if (browserslist(browsers).join() !== browsers.join()) return undefined;
  const plugin = require(autoprefixerFile)({ ...options, overrideBrowserslist: browsers });
  return require(postcssFile)([searchingByFolder(plugin)]);
}

export function run({ recipe, css, processOptions }: Task): Answer {
  try {
    const processor = remember(processors, recipe, () => createProcessor(JSON.parse(recipe)));
    if (!processor) return undefined;
    const result = processor.process(css, processOptions);
    const prefixed = { css: result.css, map: result.map?.toJSON() };
    return result.messages.length === 0 ? prefixed : undefined;
  } catch {
    return undefined;
  }
}

parentPort!.on('message', (task: Task) => parentPort!.postMessage(run(task)));
