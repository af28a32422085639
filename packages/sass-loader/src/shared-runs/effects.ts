// What a stylesheet can do beyond its own output. Every statement must be of a kind that is listed
// here. Any other makes the file unknown, and the entries that load it are compiled by themselves.
import type { Syntax } from '../prepare/settings';
import type { Load } from '../resolve/outline';
import { NotUnderstood, parseStatements, type Statement } from './parser';

export interface LoadRule extends Load {
  keyword: 'import' | 'use' | 'forward';
  /** Where the place that Sass gives for it starts, as an offset in the text. */
  start: number;
  /** It has a `with` clause. */
  isConfigured: boolean;
  /** `@use … as *`, after which a plain assignment may change that module. */
  hasNoNamespace: boolean;
  /** Nothing before it can change what it does, except other load rules. */
  isLeading: boolean;
}

/** What a mixin, or the top level of a file, may do when it runs. */
export interface Body {
  /** If only a placeholder. */
  addsCss: boolean;
  /** It has an `@extend`, which also rewrites the CSS of the modules that its own module loads. */
  extends: boolean;
  /** The names after its `@include`s, without their namespaces. */
  includes: Set<string>;
}

export interface Effects {
  /** Without Sass's built-in modules. */
  loads: LoadRule[];
  /** Of `@forward … as prefix-*`. */
  prefixes: string[];
  /** The variables that it may assign in the global scope. */
  globals: Set<string>;
  /** `theme.$a: 1` */
  assignsThroughNamespace: boolean;
  /** The module variables that its mixins and functions assign, as in `$a` or `theme.$a`. */
  changedByCalls: Set<string>;
  /** One of its mixins or functions may change a local variable that outlasts the call. */
  hasClosures: boolean;
  top: Body;
  mixins: [name: string, body: Body][];
  functions: string[];
  /** Its statements without plain comments, and with `-` for `_`, to search for names in. */
  code: string;
  /** Sass prints a comment that precedes a `@use` before that module's CSS. */
  hasCommentBeforeModule: boolean;
  /** A variable between two `@use` rules may read a module before the second one changes it. */
  hasVariableBetweenModules: boolean;
  /** It may call `random()` or `unique-id()`. */
  isRandom: boolean;
}

interface Scope {
  /** At the top, or only inside `@if` and loops. */
  isGlobal: boolean;
  isInCallable: boolean;
  body: Body;
}

const controlRules = new Set(['if', 'else', 'each', 'for', 'while']);
const rulesWithoutEffect = new Set(['charset', 'content', 'debug', 'error', 'return', 'warn']);
const cssRules = new Set(
  `at-root container counter-style document font-face font-feature-values font-palette-values
  keyframes layer media page position-try property scope starting-style supports view-transition
  viewport apply screen tailwind value custom-media`.split(/\s+/),
);

const name = String.raw`[\w\u0080-\uffff-]+`;
const request = String.raw`(?<quote>["'])(?<request>[^"'\\]*)\k<quote>`;
const assignment = new RegExp(String.raw`^(?<namespace>${name}\.)?\$(?<variable>${name})\s*:`);
const moduleRule = new RegExp(
  String.raw`^@(?:use|forward)\s*${request}` +
    String.raw`\s*(?:as\s*(?<alias>${name}\*?|\*))?` +
    String.raw`\s*(?:(?:show|hide)\s[^()]*?)?` +
    String.raw`\s*(?<configuration>with\s*\([^]*\))?$`,
);
const importArgument = /^(["']?)([^"'\\()\s]+)\1$/;
const callableRule = new RegExp(
  String.raw`^@(?:mixin|function|include)\s*(?:${name}\.)?(${name})\s*(?:$|\(|(?<=\s)using\b)`,
);
/** `@function --a() {…}` defines a function of CSS, which Sass copies to the output. */
const cssFunction = /^@function\s*--/;
const startsWithVariable = /^(?:[^\s:#(]+\.)?\$/;
const globalFlag = /!\s*global/;
/** With these, a stylesheet can load a file, or include a mixin, that no rule names. */
const loadsByValue = /load[-_]css|(?<![\w$-])load\(|get[-_]m(?:ixin|odule)|module[-_]mixins/;

/** To Sass, `$a_b` and `$a-b` are one variable. */
function normalName(written: string): string {
  return written.replaceAll('_', '-');
}

function emptyBody(): Body {
  return { addsCss: false, extends: false, includes: new Set() };
}

function callableNameIn(code: string): string {
  const written = callableRule.exec(code)?.[1];
  if (!written) throw new NotUnderstood();
  return normalName(written);
}

class Analysis {
  readonly effects: Effects;
  private hasSeenComment = false;
  private hasSeenCode = false;
  private hasVariableAfterModule = false;

  constructor() {
    this.effects = {
      loads: [],
      prefixes: [],
      globals: new Set(),
      assignsThroughNamespace: false,
      changedByCalls: new Set(),
      hasClosures: false,
      top: emptyBody(),
      mixins: [],
      functions: [],
      code: '',
      hasCommentBeforeModule: false,
      hasVariableBetweenModules: false,
      isRandom: false,
    };
  }

  private visitAssignment({ code }: Statement, scope: Scope): void {
    const { effects } = this;
    const { namespace, variable } = assignment.exec(code)!.groups!;
    const isFlagged = globalFlag.test(code);
    if (namespace) effects.assignsThroughNamespace = true;
    else if (isFlagged || scope.isGlobal) effects.globals.add(normalName(variable));
    if (scope.isInCallable && (namespace || isFlagged))
      effects.changedByCalls.add(`${namespace ?? ''}$${normalName(variable)}`);
    this.hasVariableAfterModule ||= effects.loads.length > 0;
  }

  private visitModuleRule({ code, start }: Statement): void {
    const { effects } = this;
    const parts = moduleRule.exec(code)?.groups;
    if (!parts) throw new NotUnderstood();
    // A later `@import` would see this module's members in place of the global ones.
    this.hasSeenCode ||= parts.alias === '*';
    if (parts.request.startsWith('sass:')) return;
    const prefix = /^(.+)\*$/.exec(parts.alias ?? '')?.[1];
    if (prefix) effects.prefixes.push(normalName(prefix));
    effects.hasCommentBeforeModule ||= this.hasSeenComment;
    effects.hasVariableBetweenModules ||= this.hasVariableAfterModule;
    effects.loads.push({
      keyword: code.startsWith('@use') ? 'use' : 'forward',
      request: parts.request,
      fromImport: false,
      start,
      isConfigured: parts.configuration !== undefined,
      hasNoNamespace: parts.alias === '*',
      isLeading: !this.hasSeenCode,
    });
  }

  private visitImport({ code, start }: Statement, scope: Scope): void {
    // The imported file's mixins then close over local variables, which they can change.
    if (!scope.isGlobal) this.effects.hasClosures = true;
    let from = '@import'.length;
    for (const argument of code.slice(from).split(',')) {
      const imported = importArgument.exec(argument.trim())?.[2];
      if (!imported) throw new NotUnderstood();
      this.effects.loads.push({
        keyword: 'import',
        request: imported,
        fromImport: true,
        start: start + from + argument.search(/\S/),
        isConfigured: false,
        hasNoNamespace: false,
        isLeading: !this.hasSeenCode,
      });
      from += argument.length + 1;
    }
  }

  /** Gives the scope of the rule's block. */
  private visitAtRule(rule: string, code: string, scope: Scope): Scope {
    const { effects } = this;
    if (controlRules.has(rule)) return scope;
    if (rule === 'mixin' || rule === 'function') {
      // A nested one closes over local variables, which it can change without `!global`.
      if (!scope.isGlobal) effects.hasClosures = true;
      if (cssFunction.test(code)) scope.body.addsCss = true;
      const body = emptyBody();
      if (rule === 'mixin') effects.mixins.push([callableNameIn(code), body]);
      else effects.functions.push(callableNameIn(code));
      return { isGlobal: false, isInCallable: true, body };
    }
    const withoutVendorPrefix = rule.replace(/^-[a-z]+-/, '');
    if (rule === 'include') scope.body.includes.add(callableNameIn(code));
    else if (rule === 'extend') scope.body.extends = true;
    else if (cssRules.has(withoutVendorPrefix)) scope.body.addsCss = true;
    else if (!rulesWithoutEffect.has(rule)) throw new NotUnderstood();
    return { ...scope, isGlobal: false };
  }

  private visit(statement: Statement, scope: Scope): void {
    const { code, children } = statement;
    const rule = /^@([\w-]*)/.exec(code)?.[1];
    const isComment = code.startsWith('/*');
    const isAssignment = assignment.test(code);
    const isLoad = rule === 'use' || rule === 'forward' || rule === 'import';
    // In the indented syntax, these may be parts of a statement that runs over several lines.
    const isFragment =
      !isAssignment && !isComment && (startsWithVariable.test(code) || globalFlag.test(code));
    if (isFragment || ((isAssignment || isLoad) && children.length > 0)) throw new NotUnderstood();

    // In a comment, only an interpolation runs.
    const running = isComment && !code.includes('#{') ? '' : code;
    if (loadsByValue.test(running)) throw new NotUnderstood();
    this.effects.code += `${normalName(running)}\n`;
    this.effects.isRandom ||= /random|unique[-_]id/.test(running);

    if (rule === 'import') return this.visitImport(statement, scope);
    if (isLoad) return this.visitModuleRule(statement);
    this.hasSeenComment ||= isComment;
    this.hasSeenCode ||= !isComment && rule !== 'charset';
    if (isAssignment) return this.visitAssignment(statement, scope);
    if (rule !== undefined) return this.visitAll(children, this.visitAtRule(rule, code, scope));

    // What is left is a style rule, a declaration or a comment.
    scope.body.addsCss = true;
    this.visitAll(children, { ...scope, isGlobal: false });
  }

  visitAll(statements: Statement[], scope: Scope): void {
    for (const statement of statements) this.visit(statement, scope);
  }
}

/** Nothing, if the text holds anything that is not understood. */
export function effectsOf(text: string, syntax: Syntax): Effects | undefined {
  const analysis = new Analysis();
  const { effects } = analysis;
  // Plain CSS has no state. Sass would move its `@import`s to the top of the whole run, though.
  if (syntax === 'css') {
    const mayHaveImport = /@import|@\w*\\/i.test(text);
    return mayHaveImport ? undefined : { ...effects, top: { ...effects.top, addsCss: true } };
  }
  try {
    const statements = parseStatements(text, syntax === 'indented');
    analysis.visitAll(statements, { isGlobal: true, isInCallable: false, body: effects.top });
    return effects;
  } catch (error) {
    if (error instanceof NotUnderstood) return undefined;
    throw error;
  }
}
