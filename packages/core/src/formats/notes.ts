import { markAsWritten } from '../rows/index.ts';
import { type Entry, type Mark, realName } from '../tree.ts';

const CHANGES: Record<string, Mark> = { '++ ': 'added', '-- ': 'removed' };
/** A name in backticks, with the `++ `, `-- ` or `**` that may come before it. */
export const BACKTICKED = /(?:(?:\+\+|--) +)?(?:\*\*)?`[^`\r\n]+`/y;

/** Splits `name # comment`. The `#` needs a space on both sides, so `C#` and `issue #3` are names. */
export function splitComment(text: string): [name: string, comment?: string] {
  if (!text.includes('#')) return [text];
  const hash = /\s#\s/g;
  BACKTICKED.lastIndex = 0;
  hash.lastIndex = BACKTICKED.test(text) ? BACKTICKED.lastIndex : 0;
  const at = hash.exec(text)?.index;
  return at === undefined ? [text] : [text.slice(0, at).trimEnd(), text.slice(at + 2).trim()];
}

/** Reads a trimmed name with its marks and its comment. */
export function readNotes(text: string): Entry {
  const [name, comment] = splitComment(text);
  const node = readMarks(name);
  if (comment) node.comment = comment;
  return node;
}

/** Reads a row of a drawing or an outline. Unless it is in backticks, it may have an icon and a description. */
export function readRow(text: string): Entry {
  const node = readNotes(text);
  return isLiteral(text, node) ? { ...node, row: 'literal' } : markAsWritten(node);
}

/** Whether `readNotes` took the whole label of the node out of backticks. */
export function isLiteral(text: string, { label }: Entry): boolean {
  return text.length > label.length && splitComment(text)[0].includes(`\`${label}\``);
}

/** Reads `++ name`, `-- name`, `**name**` and a name in backticks. */
export function readMarks(text: string): Entry {
  const first = text[0];
  if (first !== '+' && first !== '-' && first !== '*') return readName(text);
  const change = CHANGES[text.slice(0, 3)];
  if (change) return { ...readName(text.slice(3).trimStart()), mark: change };
  return isHighlighted(text) ? { ...readName(text.slice(2, -2)), mark: 'highlight' } : { label: text };
}

/** Tells `**name**` from a glob, which has a slash right after its first stars, or more stars inside. */
function isHighlighted(text: string): boolean {
  return (
    /^\*\*[^\s/*]/.test(text) &&
    text.endsWith('**') &&
    (isBackticked(text.slice(2, -2)) || text.indexOf('**', 2) === text.length - 2)
  );
}

function readName(text: string): Entry {
  return isBackticked(text) ? realName(text.slice(1, -1)) : { label: text };
}

function isBackticked(text: string): boolean {
  return text[0] === '`' && text.length > 2 && text.indexOf('`', 1) === text.length - 1;
}
