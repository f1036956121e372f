// Reads the JavaScript of an MDX page, with the parser that MDX itself uses.
import { type Options, Parser, type Token } from 'acorn';
import jsx from 'acorn-jsx';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module' };
const JsxParser = Parser.extend(jsx());

/** Spaces, comments and single line ends, and then a blank line or the end of the text. */
const UP_TO_BLANK_LINE =
  /(?:[ \t]|\/\/.*(?!.)|\/\*(?:(?!\*\/)[\s\S]){0,10000}\*\/|\n(?![ \t]*(?:\n|$))){0,1000}(?=\n[ \t]*(?:\n|$)|$)/y;
/** A statement cannot end with one of these tokens. */
const UNFINISHED = /^(?:=|=>|,|\?|:|\.|&&|\|\||\+\/-|default)$/;

/**
 * The offset after the script at the start of some text, or -1.
 *
 * @param until is `brace` for an `{expression}`. `import` and `export` go on to a `blank line` where nothing is open.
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
export function* tokensOf(code: string): Generator<Token> {
  try {
    yield* JsxParser.tokenizer(code, OPTIONS);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}
