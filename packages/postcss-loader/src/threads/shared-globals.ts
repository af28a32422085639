// Runs in a worker thread, which has global variables of its own. It notices when a config or a
// plugin reads one that the main thread has set, or sets one that the main thread might read.
import { globalsWithData } from './main-state';

const ownNames = new Set(globalsWithData());
let touched: string | undefined;

export function guardGlobals(namesOnMain: string[]): void {
  for (const name of namesOnMain) {
    if (name in globalThis) continue;
    const get = (): undefined => void (touched ??= name);
    const set = (value: unknown): void => {
      Object.defineProperty(globalThis, name, { value, writable: true, enumerable: true });
    };
    Object.defineProperty(globalThis, name, { get, set, configurable: true });
  }
}

export function whyGlobalsAreShared(): string | undefined {
  const name = touched ?? globalsWithData().find((each) => !ownNames.has(each));
  return name && `A config or a plugin uses the global variable "${name}".`;
}
