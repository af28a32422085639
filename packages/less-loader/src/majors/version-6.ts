// less-loader 6 has `prependData` and `appendData` where later versions have `additionalData`.
import type { Loader } from '@x/loader-kit/host/context';
import type { Options } from '../options';

type Data = string | ((loader: Loader) => string);

interface Version6Options extends Options {
  prependData?: Data;
  appendData?: Data;
}

function textOf(data: Data, loader: Loader): string {
  return typeof data === 'function' ? data(loader) : data;
}

export function translateVersion6({ prependData, appendData, ...rest }: Version6Options): Options {
  if (!prependData && !appendData) return rest;
  function additionalData(content: string, loader: Loader): string {
    const before = prependData ? `${textOf(prependData, loader)}\n` : '';
    const after = appendData ? `\n${textOf(appendData, loader)}` : '';
    return before + content + after;
  }
  return { ...rest, additionalData };
}
