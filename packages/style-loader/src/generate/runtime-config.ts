import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { importDefault, requestFrom, requireRuntime } from '@x/loader-kit/common/module-code';
import { escapeRequestPath, isAbsolutePath } from '@x/loader-kit/common/paths';
import type { Loader } from '@x/loader-kit/host/context';
import type { StyleLoaderOptions } from '../options';

/** The imports that the options ask for, and the expression for the runtime's `Config`. */
export function runtimeConfig(loader: Loader, options: StyleLoaderOptions): [string, string] {
  const {
    injectType = 'styleTag',
    attributes,
    insert,
    styleTagTransform,
    base,
    esModule = true,
  } = options;
  let imports = '';
  const userModule = (name: string, file: string): string => {
    imports += importDefault(name, requestFrom(loader, escapeRequestPath(file)), esModule);
    return esModule ? name : `${name}.default || ${name}`;
  };
  const fields = [
    attributes &&
      `attributes:${objectLiteral(Object.entries(attributes).map(([name, value]) => [name, stringLiteral(String(value))]))}`,
    insert &&
      `insert:${isAbsolutePath(insert) ? userModule('insert', insert) : stringLiteral(insert)}`,
    styleTagTransform && `transform:${userModule('transform', styleTagTransform)}`,
    base && `base:${base}`,
    /singleton/i.test(injectType) && `singleton:${requireRuntime(loader, 'singleton')}`,
    loader.mode === 'development' && 'label:1',
  ];
  return [imports, `{${fields.filter(Boolean).join(',')}}`];
}
