import { findCharacter } from '../lines.ts';
import type { Entry } from '../tree.ts';
import { BACKTICKED, readMarks } from './notes.ts';
import type { TreeReader } from './tree-reader.ts';

const NOT_SPACE = /\S/g;
const DELIMITER = /[(),\r\n]/g;
/** A label in double quotes, with the `++ `, `-- ` or `**` that may come before it. */
const QUOTED = /(?:(?:\+\+|--) +)?(?:\*\*)?"[^"\r\n]*"/y;
const LABEL_END = /(?:\*\*)?[^\S\r\n]*(?=[(),\r\n]|$)/y;

/** `Parent (Child 1, Child 2 (Grandchild))`. */
export function readParens(reader: TreeReader): void {
  const { text } = reader.source;
  const parents: Entry[] = [];
  const opened: number[] = [];
  let previous: Entry | undefined;

  for (let at = findCharacter(NOT_SPACE, text, 0); at < text.length; at = findCharacter(NOT_SPACE, text, at)) {
    const character = text[at];
    if (character === '(') {
      if (!previous)
        throw reader.error(at, '"(" has no label before it; put a name that holds parentheses in double quotes');
      parents.push(previous);
      opened.push(at);
    } else if (character === ')') {
      if (!parents.pop()) throw reader.error(at, 'this ")" closes nothing; remove it or add its "("');
      opened.pop();
    } else if (character !== ',') {
      const end = labelEnd(text, at);
      previous = reader.add(readLabel(text.slice(at, end).trimEnd()), parents.at(-1), parents.length, at);
      at = end;
      continue;
    }
    previous = undefined;
    at++;
  }

  const unclosed = opened.pop();
  if (unclosed !== undefined) throw reader.error(unclosed, 'this "(" is never closed; add its ")"');
}

/** A label ends at a comma, a parenthesis or a line end, unless all of it is in quotes or backticks: `"(shop)"`. */
export function labelEnd(text: string, start: number): number {
  if ('"`+-*'.includes(text.charAt(start))) {
    for (const wrapper of [QUOTED, BACKTICKED]) {
      wrapper.lastIndex = start;
      if (!wrapper.test(text)) continue;
      LABEL_END.lastIndex = wrapper.lastIndex;
      if (LABEL_END.test(text)) return LABEL_END.lastIndex;
    }
  }
  return findCharacter(DELIMITER, text, start);
}

/** Quotes are removed only if the label needs them: `"(shop)"` gives `(shop)`, but `"a"` keeps its quotes. */
function readLabel(text: string): Entry {
  const node = readMarks(text);
  if (node.label[0] === '"' && !text.includes('`"') && /^"[^"]*"$/.test(node.label) && /[(),]/.test(node.label)) {
    node.label = node.label.slice(1, -1);
  }
  return node;
}
