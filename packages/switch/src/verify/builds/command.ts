import path from 'node:path';
import { Document } from '../../files/documents';
import { UserError } from '../../files/user-error';
import type { Manager } from '../../managers/manager';
import type { Manifest } from '../../project/manifest';
import { quote } from './shell';

/** The line for the shell, from the words after `--verify`. `folder` has the `package.json`. */
export function buildCommand(words: string[], folder: string, manager: Manager): string {
  const file = path.join(folder, 'package.json');
  const { scripts = {} } = new Document(file).read<Manifest>();
  const [first = 'build', ...others] = words;

  if (others.length === 0 && Object.hasOwn(scripts, first)) {
    return `${manager.program} run ${quote(first)}`;
  }
  if (words.length === 0) {
    const example = Object.keys(scripts).find((name) => name.includes('build'));
    const command = example ? `${manager.program} run ${example}` : 'webpack --mode production';
    throw new UserError(
      `${file} has no "build" script. Name the command that builds the project, for example:\n\n` +
        `  x-switch --verify "${command}"`,
    );
  }
  // A single word is a whole line that the user has quoted.
  const line = others.length === 0 ? first : words.map(quote).join(' ');
  // With Plug'n'Play, only Yarn can find a package's programs.
  return manager.name === 'Yarn' ? `yarn exec ${quote(line)}` : line;
}
