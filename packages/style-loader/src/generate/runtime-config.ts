import { createHash } from 'node:crypto';
import { Script } from 'node:vm';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { importDefault, requestFrom, requireRuntime } from '@x/loader-kit/common/module-code';
import { escapeRequestPath, isAbsolutePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { Loader } from '@x/loader-kit/host/context';
import type { BrowserFunction, InjectOptions } from '../options';

function isExpression(code: string): boolean {
  try {
    return Boolean(new Script(`(${code})`));
  } catch {
    return false;
  }
}

function functionExpression(option: string, code: string): string {
  if (isExpression(code)) return code;
  // The text of a method, `insert(tag) {}`, is code only inside an object.
  const method = `Object.values({${code}})[0]`;
  if (isExpression(method)) return method;
  throw new Diagnostic(
    `@x/style-loader: the "${option}" function is copied into the page as text, ` +
      'which a bound or built-in function does not have. Write it out.',
  );
}

const inlineArguments = new WeakMap<BrowserFunction, string>();

function inlineFunction(loader: Loader, option: string, given: BrowserFunction): string {
  const keyAndCopy = remember(inlineArguments, given, () => {
    const code = functionExpression(option, String(given));
    const key = createHash('sha256').update(code).digest('hex').slice(0, 8);
    return `"${key}",${code}`;
  });
  return `${requireRuntime(loader, 'inline-function')}(${keyAndCopy})`;
}

function attributesLiteral(attributes: NonNullable<InjectOptions['attributes']>): string {
  const entries = Object.entries(attributes);
  return objectLiteral(entries.map(([name, value]) => [name, stringLiteral(String(value))]));
}

function isSelector(insert: InjectOptions['insert']): insert is string {
  return typeof insert === 'string' && !isAbsolutePath(insert);
}

/** Whether the options copy a function into the module, or import one. */
export function hasUserCode({ insert, styleTagTransform }: InjectOptions): boolean {
  return Boolean(styleTagTransform || (insert && !isSelector(insert)));
}

/** The imports that the options ask for, and the expression for the runtime's `Config`. */
export function runtimeConfig(loader: Loader, options: InjectOptions): [string, string] {
  const { injectType = 'styleTag', esModule = true } = options;
  const { attributes, insert, styleTagTransform: transform, base } = options;
  let imports = '';
  const userFunction = (name: string, given: string | BrowserFunction): string => {
    if (typeof given === 'function') return inlineFunction(loader, name, given);
    const request = requestFrom(loader, escapeRequestPath(given));
    imports += importDefault(name, request, esModule);
    return esModule ? name : `${name}.default || ${name}`;
  };
  const fields = [
    attributes && `attributes:${attributesLiteral(attributes)}`,
    insert &&
      `insert:${isSelector(insert) ? stringLiteral(insert) : userFunction('insert', insert)}`,
    transform && `transform:${userFunction('styleTagTransform', transform)}`,
    base && `base:${base}`,
    /singleton/i.test(injectType) && `singleton:${requireRuntime(loader, 'singleton')}`,
    loader.mode === 'development' && 'label:1',
  ];
  return [imports, `{${fields.filter(Boolean).join(',')}}`];
}
