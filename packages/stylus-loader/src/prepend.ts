import type { Piece } from '@x/loader-kit/compilers/entry';

export function prepend(prefix: string, content: string): Piece[] {
  // After one line indented with tabs, Stylus no longer counts spaces as indentation.
  const fitted = /^ +\S/m.test(content)
    ? prefix.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))
    : prefix;
  return [`${fitted}\n`, { start: 0, end: content.length }];
}
