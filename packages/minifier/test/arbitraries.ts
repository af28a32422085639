// Stylesheets for the property tests. The vocabulary is small, so that rules often repeat.
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import fc from 'fast-check';
import { publishedSheets } from '../../../scripts/bench/published-sheets.mjs';

const oneOf = (...texts) => fc.constantFrom(...texts);
const concat = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const several = (part, maxLength, separator = '') =>
  fc.array(part, { maxLength, size: 'max' }).map((texts) => texts.join(separator));

const gap = oneOf('', '', '', ' ', ' ', '\n  ', '\r\n', '/**/', ' /* c */ ', '/*! l */', '/**/ ');
/** Each `·` becomes a gap, which may also be nothing. */
const spaced = (templates) =>
  fc
    .tuple(oneOf(...templates), fc.array(gap, { minLength: 5, maxLength: 5 }))
    .map(([template, gaps]) => {
      let next = 0;
      return template.replaceAll('·', () => gaps[next++ % gaps.length]);
    });

const selectors = String.raw`.a¦.a¦.b¦p¦p¦*¦h1·,·p¦.a·.b¦div·>·p¦p·+·u¦u·+·a¦p·~·a¦#aabbcc¦#AABBCC¦p·:first-child
¦[·type·=·"text"·]¦[type=text]¦[type='a b']¦[type·~·=·a]¦[type="TEXT"·i·]¦[type=text·i]¦[type="1"]¦[type=""]¦[*|type]
¦:nth-child(·2n·+·1·)¦:nth-child(·+·1)¦:nth-child(·-·n·+·2·of·.b)¦:nth-child(n·-·1)¦:not(·.a·,·.b·)¦:has(·+·u)¦:is(p,·:no)
¦.\31·¦.\31 ·a¦.a\+·a¦.a\ ¦p:no¦p·::before¦p:before¦p:not(::before)¦::before::marker¦&·.b¦·>·p¦&:hover¦--·>·p¦p·>·>·>·u¦n|p¦.é`;

const declarations = String.raw`color·:·red¦color:·blue¦color:#FF0000¦color:#aabbccdd¦color:#aabbcd¦color:red·!·important
¦color:rgba(·0·,·0·,·0·,·0.50·)¦color:rgb(0·0·255·/·0.5)¦color:color-mix(in·oklch,·#3366cc·,·black·40%)¦color:red\9¦COLOR:RED
¦color:revert-layer¦color:revert-rule¦all:unset¦margin:0·-0.50px¦margin:0px¦margin:·0.0px·+0.5em¦margin-inline:auto¦margin-left:10.50px
¦margin:1px·2px·1px·2px¦margin:var(--length)·0.5px¦height:1.5¦height:0.0¦z-index:1.0¦z-index:1¦z-index:1.00e1¦opacity:0.50e0¦opacity:00.5¦opacity:0px
¦flex:1·0px¦flex:1·1·0%¦line-height:0px¦width:calc(·1px·+·2px·*·3·)¦width:calc(·10px·/·2·-·(·1px·)·)¦width:calc(0px·+·1%)¦top:0em¦top:-0px
¦border-radius:calc(4px - 6px)¦font:bold·condensed·30px·/·1.50·'a b'·,·serif¦content:'a"b'·"c"·'\''¦content:"/* a */  ;}"
¦background:url(·a.png·)¦background:url("a.png")·0.5px¦background:url('a b.png')¦background:url(a/*b*/;c)¦background:u\72l(a'b)
¦background:-webkit-linear-gradient(top·,·red·,·blue)¦grid-template-columns:[·a·b·]·1fr·[c]¦grid-area:1·/·2¦aspect-ratio:1·/·0.50
¦--a:·0.50·¦--a:0.5¦--a:·¦--a:·!important¦--b:·{·a:b;·}·c¦--b:#FFFFFF·,·'a'¦--length:·1.50px¦\--a:·0.50¦--b:a\ ·¦--b:"a"·
¦color:var(·--b·,·#00FF00·)¦color:var(--none·,·)·green¦color:if(style(--a:·0.50):·red;·else:·blue)¦color:·{var(--b)}
¦*display:·inline¦_height:1px¦filter:progid:a.b(c='#FF000000',·d=0.50)¦animation:k·1s·paused¦container-type:inline-size¦top¦:red`;

const groups = String.raw`@media·screen¦@media screen¦@media print¦@media·(·min-width·:·1px·)·and·(color)¦@media screen·,·print¦@MEDIA screen
¦@media screen\9·¦@media (1px·<·=·width)¦@supports·(·color·:·red·)¦@supports not·(a:b)¦@supports (--a:·)¦@supports selector(p·:hover)
¦@container·style(--a:·0.5)¦@container·(width·>·1px)¦@layer a¦@layer b¦@layer·a.b¦@layer·¦@l\61yer b¦@scope·(.a)¦@starting-style¦@unknown a`;

const statements = String.raw`@import·"a.css"·;¦@import url(a.css)·layer(b);¦@layer·b·,·a;¦@namespace n·"n";¦@namespace "n";¦@charset "utf-8";
¦@font-face·{·font-family:·'a'·;·src:·url("a")·format('woff')·,·local(a);unicode-range:U+0025-00FF·,·u+4??·}¦@page·:first{margin:0.50in}
¦@keyframes·k·{·from·{top:1px}·50.0%·,·100%{top:0.5px}}¦@keyframes k{from{top:2px}·+·5%{top:0}to{}}¦@keyframes k{}
¦@property --a·{syntax:'*';inherits:true;initial-value:·0.50·}¦@function --f(){result:0.50}¦<!--¦-->¦p{}¦;`;

const from = (list) => spaced(list.replaceAll('\n', '').split('¦'));
const selector = from(selectors);
const declaration = from(declarations);
const group = from(groups);
const statement = from(statements);

function styleRule(depth) {
  const plain = concat(gap, declaration, gap);
  const item =
    depth === 0
      ? plain
      : fc.oneof(
          { weight: 8, arbitrary: plain },
          { weight: 1, arbitrary: styleRule(depth - 1) },
          { weight: 1, arbitrary: concat(group, '{', plain, '}') },
        );
  return concat(selector, gap, '{', several(item, 4, ';'), oneOf('', ';'), '}');
}

/** Picks from a few rules again and again, which makes copies and equal neighbours. */
const withRepeats = (part, maxLength) =>
  fc
    .tuple(
      fc.array(part, { minLength: 1, maxLength: 5, size: 'max' }),
      fc.array(fc.nat(4), { maxLength, size: 'max' }),
    )
    .map(([parts, picks]) => picks.map((pick) => parts[pick % parts.length]).join('\n'));

function ruleList(depth) {
  const kinds = [
    { weight: 6, arbitrary: styleRule(1) },
    { weight: 4, arbitrary: concat(oneOf('p', '.a'), '{', declaration, '}') },
    { weight: 2, arbitrary: statement },
  ];
  if (depth > 0) {
    const head = fc.oneof(group, oneOf('@media screen', '@layer a'));
    kinds.push({ weight: 6, arbitrary: concat(head, gap, '{', ruleList(depth - 1), '}') });
  }
  return withRepeats(fc.oneof(...kinds), depth === 2 ? 10 : 3);
}

export const generated = ruleList(2);

const splinter = oneOf(
  ...'{}()[];:,"\'\\/*!@#.+->&0 \n\f',
  '/*',
  '*/',
  'url(',
  '--a:',
  '\\\n',
  '\\31',
  '<!--',
  '@media screen{',
  'color:red;',
  'p{',
  '0.50',
  'é',
);

function damaged(sheets) {
  const edit = fc.tuple(fc.nat(1e6), fc.nat(3), fc.oneof(splinter, fc.constant('')));
  return fc.tuple(sheets, fc.array(edit, { minLength: 1, maxLength: 5 })).map(([sheet, edits]) =>
    edits
      .reduce((text, [place, removed, added]) => {
        const offset = place % (text.length + 1);
        return text.slice(0, offset) + added + text.slice(offset + removed);
      }, sheet)
      .toWellFormed(),
  );
}

export const broken = fc.oneof(
  damaged(generated),
  several(
    fc.oneof(splinter, selector, declaration, group, statement, oneOf('{', '}', 'p{color:red}')),
    20,
  ),
);

export const readPublished = (name) =>
  fs.readFileSync(path.join(repository, 'node_modules', name), 'utf8');
const published = publishedSheets.map(readPublished);

const excerpt = fc
  .tuple(fc.nat(published.length - 1), fc.noBias(fc.nat(1e7)))
  .map(([index, place]) => {
    const css = published[index];
    const start = css.indexOf('}', place % css.length) + 1;
    return css.slice(start, start + 2000);
  });

export const mutated = damaged(excerpt);
