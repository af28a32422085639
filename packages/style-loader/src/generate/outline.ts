// Builds a small syntax tree for a stylesheet's module, which webpack reads in place of parsing it.
// Nearly all of that module is data, and parsing it takes a seventh of a build. The tree leaves out
// the data, and has only what webpack acts on: the variable, each `require`, `module.hot` and the export.

/** The module's code, in order. */
export interface ModuleParts {
  /** Declares `locals`, from literals. */
  names: string;
  /** Starts with the `require` of the runtime, which it calls. */
  callStart: string;
  /** The CSS and its map, as literals. */
  text: string;
  callEnd: string;
  /** `export default …;` or `export {};`, on one line. */
  ending: string;
}

interface Position {
  line: number;
  column: number;
}

/** An ESTree node. Old versions of webpack read `range` and `loc`, and new ones the offsets. */
interface Node {
  type: string;
  start: number;
  end: number;
  range: [number, number];
  loc: { start: Position; end: Position };
}

export type Outline = Node & { type: 'Program' };

/** A piece of the code, and the place in the module where it starts. */
interface Piece extends Position {
  code: string;
  offset: number;
}

function positionIn({ code, line, column }: Piece, index: number): Position {
  let lineStart = -column;
  for (let at = code.indexOf('\n'); at >= 0 && at < index; at = code.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: index - lineStart };
}

function pieceAfter(previous: Piece, code: string): Piece {
  const { length } = previous.code;
  return { code, offset: previous.offset + length, ...positionIn(previous, length) };
}

/** `from` and `to` count from the start of the piece. */
function node(type: string, piece: Piece, from: number, to: number, fields: object): Node {
  const start = piece.offset + from;
  const end = piece.offset + to;
  const loc = { start: positionIn(piece, from), end: positionIn(piece, to) };
  return { type, start, end, range: [start, end], loc, ...fields };
}

function nodeOver(type: string, first: Node, last: Node, fields: object): Node {
  const loc = { start: first.loc.start, end: last.loc.end };
  return {
    type,
    start: first.start,
    end: last.end,
    range: [first.start, last.end],
    loc,
    ...fields,
  };
}

function identifier(piece: Piece, at: number, name: string): Node {
  return node('Identifier', piece, at, at + name.length, { name });
}

function localsDeclaration(names: Piece): Node {
  const id = identifier(names, 'var '.length, 'locals');
  const declarations = [nodeOver('VariableDeclarator', id, id, { id, init: null })];
  const end = names.code.indexOf('\n');
  return node('VariableDeclaration', names, 0, end, { kind: 'var', declarations });
}

function requireCall(piece: Piece, at: number, raw: string): Node {
  const from = at + 'require('.length;
  const to = from + raw.length;
  const callee = identifier(piece, at, 'require');
  const request = node('Literal', piece, from, to, { value: JSON.parse(raw), raw });
  return node('CallExpression', piece, at, to + 1, { callee, arguments: [request] });
}

function moduleHot(piece: Piece, at: number): Node {
  const object = identifier(piece, at, 'module');
  const property = identifier(piece, at + 'module.'.length, 'hot');
  return nodeOver('MemberExpression', object, property, { object, property, computed: false });
}

/** Strings are matched too, so that nothing inside one is taken for code. */
const tokens = /require\(("(?:[^"\\]|\\.)*")\)|(module\.hot)|"(?:[^"\\]|\\.)*"/g;

function expressionsIn(piece: Piece): Node[] {
  const expressions: Node[] = [];
  for (const { 1: request, 2: hot, index } of piece.code.matchAll(tokens)) {
    if (request) expressions.push(requireCall(piece, index, request));
    else if (hot) expressions.push(moduleHot(piece, index));
  }
  return expressions;
}

function injection(callStart: Piece, callEnd: Piece): Node {
  const [callee, ...rest] = [...expressionsIn(callStart), ...expressionsIn(callEnd)];
  const end = callEnd.code.lastIndexOf(';');
  const bracket = node('Punctuator', callEnd, end - 1, end, {});
  const semicolon = node('Punctuator', callEnd, end, end + 1, {});
  const expression = nodeOver('CallExpression', callee, bracket, { callee, arguments: rest });
  return nodeOver('ExpressionStatement', callee, semicolon, { expression });
}

const exportDefault = 'export default ';

function exportStatement(ending: Piece): Node {
  const end = ending.code.lastIndexOf(';');
  if (!ending.code.startsWith(exportDefault)) {
    const nothing = { declaration: null, specifiers: [], source: null };
    return node('ExportNamedDeclaration', ending, 0, end + 1, nothing);
  }
  // webpack only wraps the value, so any expression can stand for it.
  const value = node('ObjectExpression', ending, exportDefault.length, end, { properties: [] });
  return node('ExportDefaultDeclaration', ending, 0, end + 1, { declaration: value });
}

export function outlineOf(parts: ModuleParts): Outline {
  const names: Piece = { code: parts.names, offset: 0, line: 1, column: 0 };
  const callStart = pieceAfter(names, parts.callStart);
  const text = pieceAfter(callStart, parts.text);
  const callEnd = pieceAfter(text, parts.callEnd);
  const ending = pieceAfter(callEnd, parts.ending);
  const body = [localsDeclaration(names), injection(callStart, callEnd), exportStatement(ending)];
  const fields = { body, sourceType: 'module', comments: [] };
  return nodeOver('Program', body[0], body[2], fields) as Outline;
}
