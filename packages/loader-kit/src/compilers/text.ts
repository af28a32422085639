import { decodeStylesheet, maxFileBytes } from '../common/decode';
import { Diagnostic } from '../common/diagnostics';
import type { Loader } from '../host/context';

export interface Decoded {
  text: string;
  /** Set if some bytes could not be read. */
  warning?: Diagnostic;
}

/**
 * A stray byte is most often in an old comment, such as a `©` in a package's licence. So it costs a
 * warning, and not the build.
 */
export function decodeLeniently(loader: Loader, input: Buffer | string, file: string): Decoded {
  try {
    return { text: decodeStylesheet(loader, input, file) };
  } catch (error) {
    if (!(error instanceof Diagnostic) || input.length > maxFileBytes) throw error;
    const effect = 'The file was read as UTF-8, with "\ufffd" in place of each unreadable byte.';
    return {
      text: decodeStylesheet(loader, input.toString(), file),
      warning: new Diagnostic(`${error.message}\n\n${effect}`),
    };
  }
}
