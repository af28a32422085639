// Parses SCSS and the indented syntax into a tree of statements. Selectors and expressions stay
// text, since only a statement can assign, load or extend. It gives up on what it might misread.

export interface Statement {
  /** Its offset in the text. */
  start: number;
  /** Up to its end or its block, without comments. A comment that Sass keeps is its own text. */
  code: string;
  children: Statement[];
}

/** The text has an error, or syntax that this folder does not vouch for. */
export class NotUnderstood extends Error {}

/** What starts or ends a string, an escape, brackets, a comment or a statement. */
const punctuation = /["'\\(){}[\];\n]|\/[/*]|#\{|(?<![\w-])url\(/gi;
const stringPunctuation = /["'\n]|\\[^]|#\{/g;
/** The rest of a `url(` without quotes, in which `//` starts no comment. */
const bareUrl = /\s*(?:[!%&*-[\]-~\u0080-\uffff]|\\.|#(?!\{)|#\{[^{}]*\})*\s*\)/y;
/** White space and `//` comments. */
const blank = /(?:\s|\/\/.*)*/y;
const blankLines = /(?:[ \t]*\n)*/y;
const indentation = /[ \t]*/y;
const restOfLine = /[^\n]*/y;
const hexEscape = /[\da-f]{1,6}/iy;
const restOfComment = /[^]*?\*\//y;

const closerOf: Record<string, string> = { '(': ')', 'url(': ')', '[': ']', '#{': '}' };

class Parser {
  private position = 0;
  private isInCustomProperty = false;

  constructor(
    private readonly text: string,
    private readonly isIndented: boolean,
  ) {}

  /** Moves past what a sticky pattern matches here. */
  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    if (match !== undefined) this.position = pattern.lastIndex;
    return match;
  }

  /** Moves past the next match, and gives it with the text before. At the end it is empty. */
  private takeThrough(pattern: RegExp): [before: string, token: string] {
    const start = this.position;
    pattern.lastIndex = start;
    const match = pattern.exec(this.text);
    this.position = match ? pattern.lastIndex : this.text.length;
    return [this.text.slice(start, match?.index), match?.[0] ?? ''];
  }

  private skipComment(opener: string): void {
    // In a custom property's value, `//` may be text.
    if (opener === '//' && this.isInCustomProperty) throw new NotUnderstood();
    const rest = this.take(opener === '//' ? restOfLine : restOfComment);
    if (rest === undefined) throw new NotUnderstood();
  }

  private restOfString(quote: string): string {
    const start = this.position;
    for (;;) {
      const [, token] = this.takeThrough(stringPunctuation);
      if (token === quote) return this.text.slice(start, this.position);
      if (token === '' || token === '\n') throw new NotUnderstood();
      if (token === '#{') this.restOfBrackets('}');
    }
  }

  private restOfEscape(): string {
    const digits = this.take(hexEscape);
    const written = digits ?? this.text[this.position++] ?? '\n';
    const character = digits
      ? String.fromCharCode(Math.min(parseInt(digits, 16), 0xffff))
      : written;
    // `\67lobal` spells a keyword. The escapes in `.sm\:flex` and `0\0` cannot.
    const maySpellKeyword = /[a-z_-]/i.test(character);
    // An escape takes in the white space after its digits, and with that the end of the line.
    const joinsLines = digits
      ? this.isIndented && this.text[this.position] === '\n'
      : written === '\n';
    if (maySpellKeyword || joinsLines) throw new NotUnderstood();
    return written;
  }

  private restOfBrackets(closer: string): string {
    const [code, end] = this.readCode(false);
    // Semicolons separate the branches of `if(sass($a): 1; else: 2)`.
    if (end === ';' && closer === ')') return code + end + this.restOfBrackets(closer);
    if (end !== closer) throw new NotUnderstood();
    return code + closer;
  }

  /** Reads up to the first sign that is not inside a string or brackets, and gives that too. */
  private readCode(endsWithLine: boolean): [code: string, end: string] {
    let code = '';
    for (;;) {
      const [before, written] = this.takeThrough(punctuation);
      const token = written.toLowerCase();
      code += before;
      if (token === '//' || token === '/*') {
        this.skipComment(token);
        code += ' ';
      } else if (token === '"' || token === "'") code += token + this.restOfString(token);
      else if (token === '\\') code += token + this.restOfEscape();
      else if (token === 'url(') code += token + (this.take(bareUrl) ?? this.restOfBrackets(')'));
      else if (token in closerOf) code += token + this.restOfBrackets(closerOf[token]);
      else if (token === '\n' && !endsWithLine) code += token;
      else return [code, token];
    }
  }

  private readStatement(): [statement: Statement, end: string] {
    const start = this.position;
    this.isInCustomProperty = this.text.startsWith('--', start);
    const [code, end] = this.readCode(this.isIndented);
    return [{ start, code: code.trim(), children: [] }, end];
  }

  private commentFrom(start: number): Statement {
    return { start, code: this.text.slice(start, this.position), children: [] };
  }

  /** The statements of SCSS up to `closer`, which is empty for the end of the text. */
  block(closer: '}' | ''): Statement[] {
    const statements: Statement[] = [];
    for (;;) {
      this.take(blank);
      if (this.text.startsWith('/*', this.position)) {
        const start = this.position;
        this.position += 2;
        if (this.take(restOfComment) === undefined) throw new NotUnderstood();
        statements.push(this.commentFrom(start));
        continue;
      }
      const [statement, end] = this.readStatement();
      if (end === '{') statement.children = this.block('}');
      if (statement.code || end === '{') statements.push(statement);
      if (end === closer) return statements;
      if (end !== ';' && end !== '{') throw new NotUnderstood();
    }
  }

  /** In the indented syntax, a comment takes in the lines that are indented beneath it. */
  private indentedComment(depth: number): Statement | undefined {
    const start = this.position;
    const deeperLines = new RegExp(String.raw`(?:\n(?:[ \t]*\n)*[ \t]{${depth + 1}}[^\n]*)*`, 'y');
    this.take(restOfLine);
    this.take(deeperLines);
    return this.text.startsWith('/*', start) ? this.commentFrom(start) : undefined;
  }

  private indentedStatement(): Statement {
    const [statement, end] = this.readStatement();
    if (end !== '\n' && end !== '') throw new NotUnderstood();
    // `=a` and `+a` are this syntax's short forms.
    statement.code = statement.code.replace(/^=/, '@mixin ').replace(/^\+(?=\S)/, '@include ');
    return statement;
  }

  indentedLines(): Statement[] {
    const top: Statement[] = [];
    // The blocks that the next line may belong to, the innermost last.
    const open = [{ depth: -1, children: top }];
    for (;;) {
      this.take(blankLines);
      const depth = this.take(indentation)!.length;
      if (this.position === this.text.length) return top;
      const isComment = /^\/[/*]/.test(this.text.slice(this.position, this.position + 2));
      const statement = isComment ? this.indentedComment(depth) : this.indentedStatement();
      if (!statement) continue;
      while (open.at(-1)!.depth >= depth) open.pop();
      open.at(-1)!.children.push(statement);
      open.push({ depth, children: statement.children });
    }
  }
}

/** Throws `NotUnderstood`. */
export function parseStatements(text: string, isIndented: boolean): Statement[] {
  // Sass and JavaScript disagree on whether these end a line.
  if (/[\r\f\u2028\u2029]/.test(text)) throw new NotUnderstood();
  const parser = new Parser(text, isIndented);
  return isIndented ? parser.indentedLines() : parser.block('');
}
