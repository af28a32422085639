import {
  escapeRequestPath,
  isAbsolutePath,
  pathsLike,
  relativePath,
  relativeRequest,
} from '@x/loader-kit/common/paths';
import { expect, test } from 'vitest';

test.each([
  ['/app/a.css', true, '/'],
  ['C:\\app\\a.css', true, '\\'],
  ['c:/app/a.css', true, '\\'],
  ['\\\\server\\share\\a.css', true, '\\'],
  ['./a.css', false, '/'],
  ['C:a.css', false, '/'],
  ['pkg:a/b', false, '/'],
])('%s: absolute is %s, and the separator %s', (file, isAbsolute, separator) => {
  expect([isAbsolutePath(file), pathsLike(file).sep]).toEqual([isAbsolute, separator]);
});

test.each([
  ['/app', '/app/src/a.css', 'src/a.css'],
  ['/app/src', '/app/a.css', '../a.css'],
  ['/app', '/app/back\\slash.css', 'back\\slash.css'],
  ['/app', 'package/a.css', 'package/a.css'],
  ['C:\\App', 'c:\\app\\src\\a.css', 'src/a.css'],
  ['C:\\app\\src', 'C:/app/a.css', '../a.css'],
  ['C:\\app', 'D:\\lib\\a.css', 'D:/lib/a.css'],
  ['\\\\server\\share\\app', '\\\\server\\share\\lib\\a.css', '../lib/a.css'],
])('from %s, %s is %s', (folder, file, expected) => {
  expect(relativePath(folder, file)).toBe(expected);
});

test.each([
  ['/app/src', '/app/src/a.css', './a.css'],
  ['/app/src', '/app/src/..a.css', './..a.css'],
  [
    '/app/src',
    '-!/app/l.js??ruleSet[1]!package!/app/src/a.css?from=/app#x',
    '-!../l.js??ruleSet[1]!package!./a.css?from=/app#x',
  ],
  ['/app', '/app/a.css!=!/app/l.js!/app/b.css', './a.css!=!./l.js!./b.css'],
  ['/app', '/app/a\0#b/c.css', './a\0#b/c.css'],
  ['/app/a#b', '/app/a\0#b/c.css', './c.css'],
  ['/app/a#b/src', '/app/a\0#b/d\0#.css#top', '../d\0#.css#top'],
  ['/app/a#b', '/app/a#b/c.css', './c.css'],
  ['C:\\app\\src', '!!C:\\app\\l.js?a=\\d!C:\\app\\src\\ui\\a.css', '!!../l.js?a=\\d!./ui/a.css'],
  ['C:\\app', 'D:\\l.js!C:\\app\\a.css', 'D:/l.js!./a.css'],
])('from %s, the request %j is %j', (folder, request, expected) => {
  expect(relativeRequest(folder, request)).toBe(expected);
});

test('escapeRequestPath hides ? and #', () => {
  expect(escapeRequestPath('/a#b/c?d#.css')).toBe('/a\0#b/c\0?d\0#.css');
});
