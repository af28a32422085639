// Lightning CSS keeps a licence comment only at the very start of a file. A joined file has more.

/** Strings and urls are matched too, to pass over what looks like a comment inside one. */
const commentOrText =
  /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?|url\([^"')]*\)|\\[^]/gi;
const licenceMark = /\/\*!|@(?:licen[cs]e|preserve)\b/;

/** Gives each licence comment once, and the CSS with those as ordinary comments of equal length. */
export function takeLicences(css: string): { licences: string[]; rest: string } {
  if (!licenceMark.test(css)) return { licences: [], rest: css };
  const licences = new Set<string>();
  const rest = css.replace(commentOrText, (text) => {
    if (!text.startsWith('/*') || !text.endsWith('*/') || !licenceMark.test(text)) return text;
    licences.add(text);
    return text.replace(/^\/\*!/, '/* ');
  });
  return { licences: [...licences], rest };
}
