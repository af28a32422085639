import type { Loader } from '@x/loader-kit/host/context';
import { diagnostic } from '@x/loader-kit/common/diagnostics';

export function missingLoader(needed: string, ...companions: string[]): (this: Loader) => never {
  return function () {
    const command = ['npm install --save-dev', needed, ...companions].join(' ');
    const cause = `This file needs "${needed}", which is not installed.`;
    const message = `${cause} Install it and restart webpack: ${command}`;
    throw diagnostic(this, { file: this.resourcePath }, message);
  };
}
