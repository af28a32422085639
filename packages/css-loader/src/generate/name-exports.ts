// Writes a CSS Module's names as `css-loader` does, one on each line. Loaders such as
// `css-modules-typescript-loader` search the generated text for these lines.
import { isIdentifierName, stringLiteral } from '@x/loader-kit/common/javascript';
import type { Locals } from '@x/loader-kit/hand-over/sheet';

/** The reserved words of every edition of JavaScript. `css-loader` avoids the retired ones too. */
const reservedWords = new Set(
  `abstract arguments await boolean break byte case catch char class const continue debugger default
  delete do double else enum eval export extends false final finally float for function goto if
  implements import in instanceof int interface let long native new null package private protected
  public return short static super switch synchronized this throw throws transient true try typeof
  var void volatile while with yield`.split(/\s+/),
);

/** A variable with such a name would hide one that the generated module or the bundler needs. */
const neededName =
  /^(?:module|require|URL|Object|CSSStyleSheet|\$\d+|___CSS_LOADER_\w+|__webpack_\w+)$/;

/** An object literal of the names. */
export function namesObject(locals: Locals): string {
  if (locals.length === 0) return '{}';
  const lines = locals.map(([name, value]) =>
    // As a plain key, `__proto__` would set the object's prototype.
    name === '__proto__'
      ? `\tget __proto__() { return ${value}; }`
      : `\t${stringLiteral(name)}: ${value}`,
  );
  return `{\n${lines.join(',\n')}\n}`;
}

/** `code` exports each name by itself, and `variables` says which variable holds each. */
export function namedExports(locals: Locals): { code: string; variables: Locals } {
  const names = new Set(locals.map(([name]) => name));
  let count = 0;
  const freeVariable = (): string => {
    do count++;
    while (names.has(`_${count}`));
    return `_${count}`;
  };

  let code = '';
  const variables: Locals = [];
  for (const [name, value] of locals) {
    const canBeVariable = isIdentifierName(name) && !reservedWords.has(name);
    if (canBeVariable && !neededName.test(name)) {
      code += `export var ${name} = ${value};\n`;
      variables.push([name, name]);
      continue;
    }
    const variable = freeVariable();
    // The comment is for loaders that search the text.
    if (canBeVariable) code += `// export var ${name} = ${variable};\n`;
    code += `var ${variable} = ${value};\nexport { ${variable} as ${stringLiteral(name)} };\n`;
    variables.push([name, variable]);
  }
  return { code, variables };
}
