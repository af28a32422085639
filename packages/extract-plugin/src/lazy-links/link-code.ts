// The runtime's code that depends on options and hooks: how a `<link>` is set up and inserted.
import { stringLiteral } from '@x/loader-kit/common/javascript';
import type { Chunk, Compilation } from 'webpack';
import { runtimeNames } from '../model/runtime-names';
import type { Settings } from '../model/settings';
import { hooksOf, type VariableNames } from './hooks';

const names: VariableNames = {
  tag: 'linkTag',
  chunkId: 'chunkId',
  href: 'fullhref',
  resolve: 'resolve',
  reject: 'reject',
};

function nonceCode(tag: string): string {
  return `if (__webpack_require__.nc) ${tag}.setAttribute("nonce", __webpack_require__.nc);`;
}

function crossOriginCode({ outputOptions }: Compilation, tag: string): string {
  const { crossOriginLoading } = outputOptions;
  if (!crossOriginLoading) return '';
  const assignment = `${tag}.crossOrigin = ${stringLiteral(crossOriginLoading)};`;
  if (crossOriginLoading === 'use-credentials') return assignment;
  return `if (${tag}.href.indexOf(location.origin + "/") !== 0) ${assignment}`;
}

/** The text of a method, `insert(tag) {}`, is not an expression. */
function functionExpression(code: string): string {
  const isMethod = /^(?!function\b|async\b)[\w$]+\s*\(/.test(code);
  return isMethod ? code.replace(/^[\w$]+/, 'function') : code;
}

function placementCode({ insert, keepsCascade }: Settings): string {
  if (insert === undefined) return 'document.head.appendChild(linkTag);';
  if (typeof insert === 'function') return `(${functionExpression(insert.toString())})(linkTag);`;
  const lines = [`var target = document.querySelector(${stringLiteral(insert)});`];
  // Straight after the target, a later file would come before the earlier ones.
  if (keepsCascade) {
    lines.push(
      'linkTag.xExtracted = true;',
      'while (target.nextSibling && target.nextSibling.xExtracted) target = target.nextSibling;',
    );
  }
  return [...lines, 'target.parentNode.insertBefore(linkTag, target.nextSibling);'].join('\n');
}

/** An expression for the `insert` of `runtime/load.ts`. */
export function insertCode(compilation: Compilation, settings: Settings): string {
  const { linkType = true } = settings;
  const lines = [
    'function (linkTag, chunkId, fullhref, resolve, reject) {',
    linkType ? 'linkTag.type = "text/css";' : '',
    nonceCode('linkTag'),
    crossOriginCode(compilation, 'linkTag'),
    hooksOf(compilation).beforeTagInsert.call('', names),
    placementCode(settings),
    '}',
  ];
  return lines.filter(Boolean).join('\n');
}

/** An expression for the handler of `webpackPrefetch` or `webpackPreload`. It reads `hasCss`. */
export function hintCode(
  compilation: Compilation,
  chunk: Chunk,
  rel: 'prefetch' | 'preload',
): string {
  const { linkPrefetch, linkPreload } = hooksOf(compilation);
  const creation = [
    'var link = document.createElement("link");',
    nonceCode('link'),
    `link.rel = "${rel}";`,
    'link.as = "style";',
    `link.href = __webpack_require__.p + ${runtimeNames.filenameOf}(chunkId);`,
    crossOriginCode(compilation, 'link'),
  ];
  const hook = rel === 'prefetch' ? linkPrefetch : linkPreload;
  return [
    'function (chunkId) {',
    'if (!hasCss[chunkId] || page.loads[chunkId] || hinted[chunkId]) return;',
    'if (typeof document === "undefined") return;',
    'hinted[chunkId] = true;',
    hook.call(creation.join('\n'), chunk),
    'document.head.appendChild(link);',
    '}',
  ].join('\n');
}
