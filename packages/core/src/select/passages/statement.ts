// Where a statement ends. It is a line, with the lines below it that are indented deeper, those up to the end of each
// bracket, string and comment that it opens, and those at its own indentation that continue or close it.
import { UNKNOWN } from './languages.ts';
import { type Row, readRows } from './outline.ts';
import { BLOCK_END, BLOCK_START, BRANCH, PARENTHESES } from './patterns.ts';

/** The indexes of two rows. Both belong to it. */
export interface Range {
  first: number;
  last: number;
}

export interface Statement extends Range {
  /** The row that opens something which is not closed where it should be. The statement may then be longer. */
  doubt?: number | undefined;
}

const CLOSER = /^(?:[)\]}]|<\/|\/>)/;
/** These close a block only if the row is paired with one that opens it. */
const PAIRED_CLOSER = /^(?:[@\\]?end|(?:fi|done|esac|until)\b|\{[%{/]|<\?)/i;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const ARGUMENTS = new RegExp(PARENTHESES, 'g');

export function statementAt(rows: Row[], first: number): Statement {
  const top = rows[first] as Row;
  if (top.kind === 'inner') return statementInText(rows, first);
  let last = first;
  /** The furthest row that closes something which the statement has opened. All rows up to it belong. */
  let reach = first;
  let doubt: number | undefined;
  /** The last row that has code. */
  let latest = top;
  /** The last row that starts at the statement's own indentation. */
  let head = top;

  for (let index = first; index < rows.length; index++) {
    const row = rows[index] as Row;
    if (index > reach && !isAttached(index)) {
      // A comment or an `#if` at the margin says nothing of the code around it.
      if (row.kind === 'code' || top.kind !== 'code') break;
      continue;
    }
    last = index;
    if (row.code !== '') latest = row;
    if (row.kind === 'code' && row.depth === top.depth) head = row;
    if (row.closedAt === index || (row.kind === 'directive' && index > first)) continue;
    const closer = rows[row.closedAt];
    // In a file with an unclosed bracket, a closer that stands left of the statement may belong to another block.
    const isTrusted = closer && (!row.isUnsure || closer.depth >= top.depth || closer.kind !== 'code');
    if (isTrusted) reach = Math.max(reach, row.closedAt);
    else doubt ??= index;
  }

  /** Whether a row that no bracket of the statement reaches belongs to it all the same. */
  function isAttached(index: number): boolean {
    const row = rows[index] as Row;
    if (row.kind === 'inner') return last === index - 1;
    if (row.kind === 'blank' || top.kind !== 'code') return false;
    if (row.depth > top.depth) return true;
    // The `#endif` of an `#if` that the statement has taken in.
    if (row.kind === 'directive') return row.openedAt > first && row.openedAt <= last;
    if (row.kind !== 'code') return false;
    if (row.openedAt < first && isCloser(row)) {
      // It closes the block around the statement, unless the indentation shows that the brackets were misread.
      return row.depth === top.depth && latest.depth > top.depth && (rows[row.openedAt] as Row).depth < top.depth;
    }
    if (latest.language.dangling?.test(latest.code) && !isCloser(row)) return true;
    if (row.depth === top.depth) {
      const below = rows[index + 1]?.text ?? '';
      const lines = { first: top.code, head: head.code, latest: latest.code, next: row.code, below };
      return top.language.goesOn?.(lines) || carriesOn(row, latest, rows, first);
    }
    // A `where` or a `.next()` that is indented too little.
    return Boolean(latest.language.unfinished?.test(latest.code) && row.language.continues?.test(row.code));
  }

  if (stopsShortOfEnd(rows, { first, last })) return { first, last, doubt: first };
  // A bracket that was misread does no harm if a line that closes the statement follows it.
  const bottom = rows[last] as Row;
  const isClosed = last > (doubt ?? last) && bottom.depth === top.depth && isCloser(bottom) && bottom.closedAt === last;
  return { first, last, doubt: isClosed ? undefined : doubt };
}

/** Whether the statement starts a block and has no end, while a line further down could be that end. */
function stopsShortOfEnd(rows: Row[], { first, last }: Range): boolean {
  const top = rows[first] as Row;
  if (last === first && top.language.opener?.test(top.code)) return true;
  if (!top.language.hasUnpairedBlocks || !BLOCK_START.test(top.code) || isCloser(rows[last] as Row)) return false;
  for (let index = last + 1; index < rows.length; index++) {
    const { kind, code, depth, openedAt } = rows[index] as Row;
    if (kind !== 'code') continue;
    if (depth < top.depth) break;
    if (depth === top.depth && openedAt === index && BLOCK_END.test(code)) return true;
  }
  return false;
}

/** Whether a row at the statement's own indentation belongs to it. `latest` is the statement's last code so far. */
function carriesOn(row: Row, latest: Row, rows: Row[], first: number): boolean {
  const { code, language } = row;
  if (CLOSER.test(code) || latest.language.unfinished?.test(latest.code)) return true;
  if (!language.pairs) return false;
  // The end of a list of type parameters, whose brackets are not paired, as `<` is also an operator.
  if (code.startsWith('>') && latest.depth > row.depth) return true;
  if (latest.code.endsWith(',')) {
    // A comma ends an item of a list. At the top of a file there is no list, and Rust's `where` is none either.
    if (row.depth === 0 && !row.isEnclosed) return true;
    return code === '{' && rows.slice(first, row.number).some((each) => each.code.startsWith('where'));
  }
  if (BRANCH.test(code)) return !/^(?:end|fi|done)$/.test(latest.code);
  if (isDecorator(latest.openedAt < first ? latest : (rows[latest.openedAt] as Row), latest)) return true;
  if (code.startsWith('while')) return /^do\b/.test((rows[first] as Row).code) && latest.code.endsWith('}');
  // After a whole statement, a brace opens a block of its own. That of `{% else %}` or `{:else}` does not.
  if (/^\{(?![{%:/])/.test(code) && /[;}]$/.test(latest.code)) return false;
  return Boolean(language.continues?.test(code));
}

/** Whether the row starts with the end of a block, such as `}`, `</ul>` or `end`. */
export function isCloser({ kind, code, number, openedAt }: Row): boolean {
  if (kind !== 'code') return false;
  return CLOSER.test(code) || BLOCK_END.test(code) || (openedAt < number - 1 && PAIRED_CLOSER.test(code));
}

/**
 * Whether the code from one row to another is only decorators. `@Get("/")` is, and `@Input() name = ""` is not.
 *
 * @param bottom is the row that closes the brackets of `top`.
 */
export function isDecorator(top: Row, bottom = top): boolean {
  if (!top.language.decorators || !top.code.startsWith('@')) return false;
  const names = top.code.replace(STRING, '').replace(ARGUMENTS, '');
  return /^(?:@[\w.:]+\s*)+(?:\(.*)?$/.test(names) && (top === bottom || bottom.code.endsWith(')'));
}

/** A statement inside a long string or comment, such as a query or an example. That text is read as a file of its own. */
function statementInText(rows: Row[], first: number): Statement {
  let end = first;
  while (rows[end]?.kind === 'inner') end++;
  const lines = rows.slice(first, end).map(({ text }) => text);
  // The last line may have the quote that ends the string, which must not be taken to start one.
  const text = lines.with(-1, (lines.at(-1) as string).replace(/["']/g, '_')).join('\n');
  const { last, doubt } = statementAt(readRows(text, UNKNOWN), 0);
  return { first, last: first + last, doubt: doubt === undefined ? doubt : first + doubt };
}
