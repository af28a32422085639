// `x-switch --verify` loads this file into every Node process of the project's build.
import Module from 'node:module';
import type { ProbeSettings } from '../verify/probe/observation';
import { observeCompilers } from '../verify/probe/observe';

type Loadable = Module & { load(file: string): void };

/** Observes each webpack that loads from now on, and gives a way to observe one that is loading. */
export function start(settings: ProbeSettings): (compilerClass: unknown) => void {
  const prototype = Module.prototype as Loadable;
  const { load } = prototype;
  prototype.load = function (file) {
    load.call(this, file);
    if (/[\\/]lib[\\/]Compiler\.js$/.test(file)) observeCompilers(this.exports, settings);
  };
  return (compilerClass) => observeCompilers(compilerClass, settings);
}
