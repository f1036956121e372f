// Reads the JavaScript of an MDX page, with the parser that MDX itself uses.
import { type Options, Parser, type Program, type Token } from 'acorn';
import jsx from 'acorn-jsx';
import type { Range } from '../../text/ranges.ts';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module' };
const JsxParser = Parser.extend(
  jsx(),
  (Base) =>
    class extends Base {
      /** Lets `export { a }` name what another block of the page declares. */
      checkLocalExport(): void {}
    },
);

/** Spaces, comments and single line ends, and then a blank line or the end of the text. */
const UP_TO_BLANK_LINE =
  /(?:[ \t]|\/\/.*(?!.)|\/\*(?:(?!\*\/)[\s\S]){0,10000}\*\/|\n(?![ \t]*(?:\n|$))){0,1000}(?=\n[ \t]*(?:\n|$)|$)/y;
/** What stands before a string that names a module or a file. */
const BEFORE_PATH = /\b(?:from|import|(?:require(?:\.\w+)?|import(?:\.meta\.glob)?|new URL)\s*\()\s*["'`]$/;
/** A statement cannot end with one of these tokens. */
const UNFINISHED = /^(?:=|=>|,|\?|:|\.|&&|\|\||\+\/-|default)$/;

/**
 * The offset after the script at the start of some text, or -1.
 *
 * @param until is `brace` for an `{expression}`, and `blank line` for statements, which end at the first blank line
 * outside all brackets.
 */
export function endOfScript(text: string, until: 'brace' | 'blank line'): number {
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokensOf(text)) {
    depth += nestingOf(token, previous, text);
    previous = token;
    if (depth > 0) continue;
    if (until === 'brace') return token.end;
    UP_TO_BLANK_LINE.lastIndex = token.end;
    if (!UNFINISHED.test(token.type.label) && UP_TO_BLANK_LINE.test(text)) return UP_TO_BLANK_LINE.lastIndex;
  }
  return -1;
}

/** 1 if the token opens a bracket, a template string or an element, and -1 if it closes one. */
function nestingOf({ type: { label }, start, end }: Token, previous: Token | undefined, text: string): number {
  if (['{', '${', '[', '('].includes(label)) return 1;
  if (['}', ']', ')'].includes(label)) return -1;
  if (label === '`') return /template/i.test(previous?.type.label ?? '') ? -1 : 1;
  if (label === 'jsxTagStart') return text[end] === '/' ? -1 : 1;
  return label === 'jsxTagEnd' && text[start - 1] === '/' && text[start - 2] !== '<' ? -1 : 0;
}

/** The tokens of some code, up to its end or to the first thing that is no JavaScript. */
function* tokensOf(code: string): Generator<Token> {
  try {
    yield* JsxParser.tokenizer(code, OPTIONS);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

/** The syntax tree of some code, if it is JavaScript. */
export function parseScript(code: string): Program | undefined {
  try {
    return JsxParser.parse(code, OPTIONS);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The names that a tag or some code refers to: `Tabs` and `a` in `<Tabs b={{ c: a.d }}>`. Parameters count too. */
export function namesIn(code: string): Set<string> {
  const names = new Set<string>();
  let previous = '';
  for (const { type, start, end } of tokensOf(code)) {
    const name = code.slice(start, end);
    const isKey = (previous === '{' || previous === ',') && code[end] === ':';
    const isVariable = type.label === 'name' && previous !== '.' && previous !== '?.' && !isKey;
    const isComponent = previous === 'jsxTagStart' && (/^[A-Z]/.test(name) || code[end] === '.');
    if (isVariable || isComponent) names.add(name);
    previous = type.label;
  }
  return names;
}

/** Where some code names a module or a file, as in `from './a'` and `require('./a.png')`. The quotes are left out. */
export function* pathsIn(code: string): Generator<Range> {
  for (const { type, start, end } of tokensOf(code)) {
    const range: Range = type.label === 'string' ? [start + 1, end - 1] : [start, end];
    const before = (): string => code.slice(Math.max(range[0] - 100, 0), range[0]);
    if ((type.label === 'string' || type.label === 'template') && BEFORE_PATH.test(before())) yield range;
  }
}
