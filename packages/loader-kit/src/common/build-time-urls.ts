// A module that runs at build time makes its urls with `new URL()`, which gives only absolute ones.
// Against this base, with folders to spare for `../`, each can be turned back into what it was.
const baseDepth = 16;
const againstBase = /x-base:(?:\/\/root(?=\/)(?:\/((?:__x_up__\/)+))?)?/g;

/** The `baseUri` to give to `importModule`. */
export const baseUri = `x-base://root/${'__x_up__/'.repeat(baseDepth)}`;

/** `mark` is put in front of each url that was relative. */
export function withoutBase(text: string, mark = ''): string {
  return text.replace(againstBase, (_, folders?: string) => {
    const depth = folders ? folders.length / '__x_up__/'.length : baseDepth;
    return mark + '../'.repeat(baseDepth - depth);
  });
}
