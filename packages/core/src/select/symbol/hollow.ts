// One line that the parser cannot read may make it lose its way for the rest of a file. What is inside a block does not
// change where the block ends, so such a file is read again with its blocks left blank.
import { limitOf } from '../../limits.ts';

/** Enough to reach a method of a class in a module, or a test in a group of groups. */
const MOST_LEVELS = 4;
const OPENS_BLOCK = /[{([]\s*$/;
const CLOSES_BLOCK = /^\s*[})\]]/;
const JSX_TAG = /<\/|\/>/;
const STRING_OR_COMMENT = /(["'])(?:\\.|(?!\1)[^\\\n]){0,500}\1|\/\/.*/g;

/** Copies of a text, with the same offsets: first with the outermost blocks blank, then with only those inside them. */
export function* hollowCopies(text: string): Generator<string> {
  // A file and its copies share the memory that one file may take.
  if (text.length * (MOST_LEVELS + 1) > limitOf('symbolSource')) return;
  const lines = text.split('\n');
  const indents = new Set(lines.filter((line) => OPENS_BLOCK.test(line)).map(indentOf));
  for (const indent of [...indents].sort((a, b) => a - b).slice(0, MOST_LEVELS)) yield hollowed(lines, indent);
}

/**
 * A block is the lines that are indented further than an opening bracket's line and the closing bracket's below
 * them.
 */
function hollowed(lines: string[], indent: number): string {
  const copy = [...lines];
  let top = -1;
  for (const [index, line] of lines.entries()) {
    if (indentOf(line) > indent) continue;
    const heading = lines[top] ?? '';
    const block = lines.slice(top + 1, index);
    const isBlock = OPENS_BLOCK.test(heading) && CLOSES_BLOCK.test(line) && indentOf(heading) === indentOf(line);
    if (isBlock && hasPairedBrackets(block.join('\n'))) {
      for (const [offset, { length }] of block.entries()) copy[top + 1 + offset] = ' '.repeat(length);
      // Empty round brackets are no expression, so they get a name.
      if (heading.trimEnd().endsWith('(') && block[0]) copy[top + 1] = '_'.padEnd(block[0].length);
    }
    top = index;
  }
  return copy.join('\n');
}

/** With a bracket too many or too few, the block's end is as doubtful as the parser found it. */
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
  // Strings are only known by their look here, and an apostrophe may look like the start of one.
  return isPaired(code) || isPaired(code.replace(STRING_OR_COMMENT, ''));
}

/** A blank line belongs to any block. */
function indentOf(line: string): number {
  return line.trim() === '' ? Infinity : line.search(/\S/);
}
