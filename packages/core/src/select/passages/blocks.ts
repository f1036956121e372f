// The parts of a block: the rows that open it, its body, and the rows that close it.
import { RuutError } from '../../error.ts';
import type { Row } from './outline.ts';
import { BRANCH } from './patterns.ts';
import { isCloser, isDecorator, type Range, type Statement, statementAt } from './statement.ts';

/** A statement that holds a given row. */
interface EnclosingBlock extends Statement {
  /** The indexes of the rows that open and close it. */
  frame: number[];
}

/** An attribute of Rust or C#, or the start of one. */
const ATTRIBUTE = /^#?\[/;

/** Each level of nesting, and each branch, has its rows read once more. Thousands of them would take minutes. */
const MOST_READINGS = 200;

/** The blocks around a row, from the nearest outwards. */
export function blocksAround(rows: Row[], inner: number): EnclosingBlock[] {
  // `if (a)`, `{`, `}`, `else` and `{` each start a statement that reaches as far, and together they open one block.
  const groups: Statement[][] = [];
  let depth = (rows[inner] as Row).kind === 'code' ? (rows[inner] as Row).depth : Infinity;
  let rowsRead = 0;
  for (let index = inner - 1; index >= 0; index--) {
    const row = rows[index] as Row;
    if (row.kind !== 'code' || (row.depth > depth && row.closedAt < inner)) continue;
    depth = Math.min(depth, row.depth);
    const statement = statementAt(rows, index);
    rowsRead += statement.last - index;
    if (rowsRead > MOST_READINGS * rows.length)
      throw new RuutError('limit', `line ${inner + 1} has too many blocks or branches around it; leave out context`);
    if (statement.last < inner || isAnnotation(rows, row)) continue;
    const [nearest] = groups.at(-1) ?? [];
    const isSameBlock = nearest?.last === statement.last && rows[nearest.first]?.depth === row.depth;
    if (isSameBlock && (row.closedAt <= nearest.first || row.closedAt === index)) groups.at(-1)?.unshift(statement);
    else groups.push([statement]);
  }
  return groups.map((group) => {
    const statement = group[0] as Statement;
    const heads = group.map(({ first }) => first);
    const opening = openingRows(rows, heads, inner, statement.last);
    return { ...statement, frame: [...opening, ...closingRows(rows, opening, inner, statement)] };
  });
}

/** Whether the row is a part of a decorator or an attribute. Those are no blocks around their declaration. */
function isAnnotation(rows: Row[], row: Row): boolean {
  const top = rows[row.openedAt] as Row;
  const bottom = rows[top.closedAt];
  if (!bottom || !top.language.decorators || top.code.endsWith('[')) return false;
  return isDecorator(top, bottom) || (ATTRIBUTE.test(top.code) && bottom.code.endsWith(']'));
}

/** The heads with the rest of their headings, such as parameters on lines of their own, but without earlier branches. */
function openingRows(rows: Row[], heads: number[], inner: number, last: number): number[] {
  return heads.flatMap((head, position) => {
    const next = heads[position + 1];
    const { code } = rows[next ?? head] as Row;
    const isHeading = next !== undefined && !code.startsWith('}') && !BRANCH.test(code);
    const end = isHeading ? next - 1 : endOfHeading(rows, head, next ?? inner, last);
    return Array.from({ length: end - head + 1 }, (_, offset) => head + offset);
  });
}

/**
 * The last row of a heading that starts at `head`, and may be wrapped: `def f(a,` goes on to its `)`, and `class A` to
 * the `extends B {` below it.
 *
 * @param limit is a row that is not a part of it.
 * @param last is the last row of the statement.
 */
function endOfHeading(rows: Row[], head: number, limit: number, last: number): number {
  let end = head;
  for (let index = head + 1; index < limit; index++) {
    const { kind, openedAt, closedAt, depth } = rows[index] as Row;
    const isWrapped = kind === 'inner' ? end === index - 1 : openedAt <= end && kind === 'code';
    const opensBody = closedAt === last && (rows[last] as Row).depth < depth && (rows[end] as Row).closedAt < index;
    if (isWrapped || opensBody) end = index;
  }
  return end;
}

/** The rows below `inner` that close what the opening rows opened, or what a row such as `} else {` opens anew. */
function closingRows(rows: Row[], opening: number[], inner: number, { first, last }: Range): number[] {
  const frame = new Set(opening);
  const { depth } = rows[first] as Row;
  for (let index = inner; index <= last; index++) {
    const row = rows[index] as Row;
    const isUnpaired = row.openedAt === index && row.depth === depth && isCloser(row);
    if (frame.has(row.openedAt) || isUnpaired) frame.add(index);
  }
  return [...frame].slice(opening.length);
}

/** What is between the heading of a statement and its end. Of several branches, it is the first. */
export function bodyOf(rows: Row[], { first, last }: Range): Range | undefined {
  const { depth } = rows[first] as Row;
  const all = rows.slice(first, last + 1);
  // A long string has its text for a body, if its end, such as `"""` or `EOF`, is on a line of its own.
  if (last > first + 1 && all.slice(1).every(({ kind }) => kind === 'inner'))
    return /\p{Ll}/u.test((rows[last] as Row).text) ? undefined : { first: first + 1, last: last - 1 };

  // The calls that are chained to a block, such as `.await`, are not a part of it.
  const own = all.filter(
    (row) => row.kind === 'code' && row.depth === depth && !/^\.\w+[^{(]*(?:\(.*\).?;?)?$/.test(row.code),
  );
  const branch = own.findIndex((row, position) => position > 0 && BRANCH.test(row.code));
  const candidates = branch < 0 ? [own.at(-1)] : [own[branch - 1], own[branch]];
  // In Python, the `)` that ends a heading has the body below it.
  const closer = candidates.find((row) => row && row.number > first + 1 && isCloser(row) && !/:$/.test(row.code));
  const limit = ((closer ?? own[branch])?.number ?? last + 2) - 1;

  const isPaired = closer && closer.openedAt < limit && (rows[closer.openedAt] as Row).depth === depth;
  let head = isPaired ? closer.openedAt : (own.findLast(({ number }) => number <= limit)?.number ?? first + 1) - 1;
  if (rows[head + 1]?.code === 'then') head++;
  const body = { first: endOfHeading(rows, head, Math.min(limit, last), last) + 1, last: limit - 1 };
  return body.first <= body.last ? body : undefined;
}
