// One line that the parser cannot read may spoil the syntax tree for the rest of a file. Such a file is parsed again as
// a "hollow" copy, in which the insides of blocks are spaces. That hides the bad line, and moves no block's end.
import { limitOf } from '../../limits.ts';

/** Enough to reach a method of a class in a module, or a test in a group of groups. */
const MOST_LEVELS = 4;
const OPENS_BLOCK = /[{([]\s*$/;
const CLOSES_BLOCK = /^\s*[})\]]/;
const JSX_TAG = /<\/|\/>/;
const STRING_OR_COMMENT = /(["'])(?:\\.|(?!\1)[^\\\n]){0,500}\1|\/\/.*/g;

/** Hollow copies of a text, with its offsets. The first blanks the outermost blocks, the next one level deeper. */
export function* hollowCopies(text: string): Generator<string> {
  // A file and its copies share the memory that one file may take.
  if (text.length * (MOST_LEVELS + 1) > limitOf('symbolSource')) return;
  const lines = text.split('\n');
  const indents = new Set(lines.filter((line) => OPENS_BLOCK.test(line)).map(depthOf));
  for (const indent of [...indents].sort((a, b) => a - b).slice(0, MOST_LEVELS)) yield hollowed(lines, indent);
}

/**
 * Blanks the blocks at one indentation. A block is the deeper lines between a line that ends in an opening bracket and
 * a line that starts with a closing one.
 */
function hollowed(lines: string[], indent: number): string {
  const copy = [...lines];
  let top = -1;
  for (const [index, line] of lines.entries()) {
    if (depthOf(line) > indent) continue;
    const heading = lines[top] ?? '';
    const block = lines.slice(top + 1, index);
    const isBlock = OPENS_BLOCK.test(heading) && CLOSES_BLOCK.test(line) && depthOf(heading) === depthOf(line);
    if (isBlock && hasPairedBrackets(block.join('\n'))) {
      for (const [offset, { length }] of block.entries()) copy[top + 1 + offset] = ' '.repeat(length);
      // `()` is not a valid expression, so a `_` is left inside.
      if (heading.trimEnd().endsWith('(') && block[0]) copy[top + 1] = '_'.padEnd(block[0].length);
    }
    top = index;
  }
  return copy.join('\n');
}

/** Only a block whose brackets pair up is blanked. In any other, the end really is in doubt. */
function hasPairedBrackets(code: string): boolean {
  // The text of JSX may hold any bracket but a brace.
  const brackets = JSX_TAG.test(code) ? /[{}]/g : /[()[\]{}]/g;
  const isPaired = (text: string): boolean => {
    let depth = 0;
    for (const [bracket] of text.matchAll(brackets)) {
      depth += '([{'.includes(bracket) ? 1 : -1;
      if (depth < 0) return false;
    }
    return depth === 0;
  };
  // Brackets in strings and comments should not count. But an apostrophe can look like a string, so both are tried.
  return isPaired(code) || isPaired(code.replace(STRING_OR_COMMENT, ''));
}

/** A blank line counts as infinitely indented, so that it never ends a block. */
function depthOf(line: string): number {
  return line.trim() === '' ? Infinity : line.search(/\S/);
}
