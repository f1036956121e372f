import { quote, RuutError } from '../error.ts';
import { readDrawing } from '../formats/drawing.ts';
import { readMarks, splitComment } from '../formats/notes.ts';
import { TreeReader } from '../formats/tree-reader.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { resolveSymbols } from '../render/styles.ts';
import { Source } from '../source.ts';
import { addComment, type Entry, withoutSlash } from '../tree.ts';
import { childrenByName } from './names.ts';

/** A row of the old drawing, split into the entry that it names today and what follows the name. */
interface NamedEntry {
  node: Entry | undefined;
  after: string;
}

const LONGEST_NAME = 1024;
const COMMENT = /^\s+#(?:\s|$)/;
/** What could be more of a file's name, so that `a.tsx` is another file than `a.ts`. */
const NAME_GOES_ON = /^[\p{L}\p{M}\p{N}._-]/u;

/**
 * Moves the comments that people typed into the last drawing of a folder onto its new tree.
 * Rows are matched against the real names first, so a file called `a # b` is not a comment.
 */
export function keepComments(root: Entry, previous: Source, options: TreeOptions): RuutError[] {
  const offsets = new Map<Entry, number>();
  const plain = new Source(inPlainStyle(previous.text, options));
  const reader = new TreeReader(plain, {}, offsets);
  const errors: RuutError[] = [];

  function refuse(row: Entry, message: string): void {
    const line = plain.lineOf(offsets.get(row) ?? 0);
    const column = Math.max(previous.lineText(line).indexOf(row.label.split('\n', 1)[0] as string), 0) + 1;
    errors.push(new RuutError('missing', message, previous.place(line, column)));
  }

  function moveComments(row: Entry, { node, after }: NamedEntry): void {
    const typed = node ? after : row.label;
    const [stray, comment] =
      node && COMMENT.test(after) ? ['', after.replace(COMMENT, '').trim()] : splitComment(typed);
    const comments = [comment, row.comment].filter(Boolean).join('\n').replace(/\n +/g, '\n').trim();
    if (node && stray.trim())
      refuse(
        row,
        `${quote(stray.trim())} after ${quote(node.label)} would be lost; write " # " before it to make it a comment`,
      );
    else if (comments && !node)
      refuse(
        row,
        `${quote(stray)} is no longer drawn, but has the comment ${quote(comments)}; move or delete the comment`,
      );
    else if (comments && options.output === 'html')
      refuse(row, 'output=html cannot keep this comment; delete it, or use a ruut block with dir=');
    else if (comments && node) addComment(node, comments);

    const matches = matchRows(row.children ?? [], node);
    for (const [child, match] of matches) moveComments(child, match);
  }

  /** A top row with the folder's path in place of `root-label`, which `fold` may have joined to more names. */
  function asPath({ label }: Entry): string {
    const shown = withoutSlash(options.rootLabel ?? '');
    const rest = label.slice(shown.length).replace(/^\//, '');
    if (!shown || !label.startsWith(shown) || NAME_GOES_ON.test(label.slice(shown.length))) return label;
    return `${withoutSlash(root.label)}${root.label === '.' ? '' : '/'}${rest}`;
  }

  try {
    readDrawing(reader, (label) => ({ label }));
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    return [new RuutError(error.code, error.message, previous.place(error.line ?? 1, error.column ?? 1))];
  }
  // The marker's path may have changed since the last drawing, so the old root is the top row that has children,
  // whatever its name. Any other top row names no entry.
  const top =
    reader.roots.find((row) => row.children) ?? reader.roots.find((row) => asPath(row).startsWith(root.label));
  for (const row of reader.roots) {
    const named = row === top && entryNamedBy(asPath(row), { label: '', children: [root] });
    const renamed = row === top ? { node: root, after: row.label.slice(splitComment(row.label)[0].length) } : undefined;
    moveComments(row, named || renamed || { node: undefined, after: '' });
  }
  return errors;
}

/**
 * Pairs each old row with today's entry. If both `a` and `a copy` have rows and only `a` exists, the
 * second row is a file that is gone, and not `a` with stray text after it.
 */
function matchRows(rows: Entry[], parent: Entry | undefined): [Entry, NamedEntry][] {
  const matches = rows.map((row) => [row, parent && entryNamedBy(row.label, parent)] as const);
  const exact = new Set(
    matches.flatMap(([, found]) => (found && (!found.after || COMMENT.test(found.after)) ? [found.node] : [])),
  );
  return matches.map(([row, found]) => {
    const isOther =
      !found || (found.after && !COMMENT.test(found.after) && !found.after.startsWith('\n') && exact.has(found.node));
    return [row, isOther ? { node: undefined, after: '' } : found];
  });
}

/** The longest real path below `parent` that the text starts with. A folded row holds several names. */
function entryNamedBy(text: string, parent: Entry): NamedEntry | undefined {
  const children = childrenByName(parent);
  for (let end = Math.min(text.length, LONGEST_NAME); end > 0; end--) {
    const node = children.get(text.slice(0, end));
    if (!node) continue;
    const rest = text.slice(end);
    if (/^\/\S/.test(rest)) return entryNamedBy(rest.slice(1), node);
    if (!NAME_GOES_ON.test(rest)) return { node, after: rest.replace(/^\//, '') };
  }
  const [name] = splitComment(text);
  const marked = readMarks(name);
  const node = marked.mark && children.get(withoutSlash(marked.label));
  return node ? { node, after: ` ${name}` } : undefined;
}

/** Redraws rows made with `prefix` or `symbols` in the default style, line for line. */
function inPlainStyle(text: string, options: TreeOptions): string {
  const { prefix = '' } = options;
  const { pipe, blank, root, ...connectors } = resolveSymbols(options);
  const longestFirst = Object.values(connectors)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);

  function redraw(line: string): string {
    const row = line.startsWith(prefix) ? line.slice(prefix.length) : line;
    if (!options.symbols) return row;
    for (let at = 0, guides = ''; ; guides += '│   ') {
      const connector = longestFirst.find((symbol) => row.startsWith(symbol, at));
      if (connector) return `${guides}├── ${row.slice(at + connector.length)}`;
      const guide = [pipe, blank].find((symbol) => symbol && row.startsWith(symbol, at));
      if (!guide) return at === 0 ? row.slice(row.startsWith(root) ? root.length : 0) : `${guides}${row.slice(at)}`;
      at += guide.length;
    }
  }
  return text.split('\n').map(redraw).join('\n');
}
