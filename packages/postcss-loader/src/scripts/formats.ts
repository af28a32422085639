import fs from 'node:fs';
import vm from 'node:vm';

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

/** Whether Node could run the file as CommonJS, or as JSON. Nothing is run to find out. */
export function readsAsCommonJs(file: string): boolean {
  if (!file.endsWith('.js')) return !file.endsWith('.mjs') && !isTypeScript(file);
  try {
    vm.compileFunction(fs.readFileSync(file, 'utf8'));
    return true;
  } catch {
    return false;
  }
}
