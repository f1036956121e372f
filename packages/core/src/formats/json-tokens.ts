import { limitError, limitOf } from '../limits.ts';
import { findCharacter } from '../lines.ts';
import type { Source } from '../source.ts';

/** `jsonprop` nests an array and an object for each level of the tree. */
const MAX_NESTING = 2 * limitOf('depth') + 2;
const MAX_OBJECTS = limitOf('nodes') + 1;
const MAX_TOKENS = limitOf('jsonValues');

/** About how many characters `checkSyntax` gives a parser at once. */
const PIECE = 2 ** 16;

const TOKEN_START = /[^\s,:]/g;
const WORD_END = /[\s,:{}[\]"'/]/g;

/** Where a long text is cut into pieces: at an opening bracket, with those that are open around it. */
export interface Cut {
  offset: number;
  open: string[];
}

export interface Scan {
  /**
   * The keys and values in source order, as three numbers each: the start offset, the end offset, and the index of the
   * next token that is not inside this one.
   */
  tokens: Int32Array;
  cuts: Cut[];
}

/** Finds where each key and value is, and enforces the limits. It accepts any text: `checkSyntax` runs next. */
export function scanTokens(source: Source): Scan {
  const { text } = source;
  let tokens = new Int32Array(3 * 256);
  let count = 0;
  let objects = 0;
  const open: number[] = [];
  const cuts: Cut[] = [];

  for (let at = findCharacter(TOKEN_START, text, 0); at < text.length; at = findCharacter(TOKEN_START, text, at)) {
    const character = text[at];
    if (character === '/') {
      at = commentEnd(text, at);
    } else if (character === '}' || character === ']') {
      at++;
      const container = open.pop();
      if (container === undefined) continue;
      tokens[3 * container + 1] = at;
      tokens[3 * container + 2] = count;
    } else {
      if (count >= MAX_TOKENS) throw limitError('jsonValues', source.placeAt(at));
      if (3 * count === tokens.length) tokens = grown(tokens);
      const start = at;
      if (character === '{' || character === '[') {
        if (at > (cuts.at(-1)?.offset ?? 0) + PIECE)
          cuts.push({ offset: at, open: open.map((token) => text.charAt(tokens[3 * token] as number)) });
        if (open.push(count) > MAX_NESTING) throw limitError('depth', source.placeAt(at));
        if (character === '{' && ++objects > MAX_OBJECTS) throw limitError('nodes', source.placeAt(at));
        at++;
      } else at = character === '"' || character === "'" ? stringEnd(text, at) : findCharacter(WORD_END, text, at);
      tokens[3 * count] = start;
      tokens[3 * count + 1] = at;
      tokens[3 * count + 2] = ++count;
    }
  }
  return { tokens: tokens.subarray(0, 3 * count), cuts };
}

/** The offset of the first character that is neither space nor part of a comment. */
export function skipTrivia(text: string, from: number): number {
  let at = findCharacter(/\S/g, text, from);
  while (text.startsWith('//', at) || text.startsWith('/*', at)) at = findCharacter(/\S/g, text, commentEnd(text, at));
  return at;
}

export function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 0x5c /* \ */) at++;
  }
  return text.length;
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '/') return findCharacter(/[\n\r\u2028\u2029]/g, text, start);
  if (text[start + 1] !== '*') return start + 1;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

function grown(tokens: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * tokens.length);
  larger.set(tokens);
  return larger;
}
