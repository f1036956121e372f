import { limitOf } from '../limits.ts';
import { eachLine, findCharacter } from '../lines.ts';
import { detailsOf } from '../rows/details.ts';
import { markAsWritten } from '../rows/index.ts';
import { iconEnd } from '../rows/split.ts';
import { addComment, type Entry, realName } from '../tree.ts';
import { withoutFooter } from './drawing-rows.ts';
import { isLiteral, readNotes } from './notes.ts';
import { descriptionFinder } from './path-descriptions.ts';
import type { TreeReader } from './tree-reader.ts';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const SLASH = /\//g;
/** A slash that separates names. One before a space, as in `either / or`, is text. */
const NESTING_SLASH = /\/(?!\s)/g;

/** One path a line, as `git ls-files`, `find` and `tree -if` print them. Paths share the folders they name. */
export function readPaths(reader: TreeReader): void {
  const byName = new Map<Entry | undefined, Map<string, Entry>>();
  const descriptionIn = descriptionFinder(reader.source.text);

  function child(parent: Entry | undefined, name: string, depth: number, offset: number): Entry {
    const siblings = byName.get(parent) ?? new Map<string, Entry>();
    if (siblings.size === 0) byName.set(parent, siblings);
    let node = siblings.get(name);
    if (!node) {
      node = reader.add({ label: name }, parent, depth, offset);
      siblings.set(name, node);
    }
    return node;
  }

  eachLine(withoutFooter(reader.source.text), (line, lineOffset) => {
    const details = detailsOf(line);
    const text = line.slice(details.length).trim();
    if (!text) return;
    const offset = lineOffset + line.indexOf(text, details.length);
    const row = isGitQuoted(text) ? realName(text) : readNotes(text);
    const { label, comment, mark, kind } = row;
    const exact = isGitQuoted(label) || isLiteral(text, row);
    const description = exact ? '' : descriptionIn(label);
    const typed = label.slice(0, label.length - description.length);
    const path = isGitQuoted(typed) ? unquote(typed) : typed.replaceAll('\\', '/');
    const names = splitPath(path, exact ? undefined : NESTING_SLASH);
    // `src/  <- code` must be the same node as the `src` of `src/a.ts`, so a folder gets its description after it is
    // looked up. Any other description is a part of the name from the start.
    const describesFolder = path.endsWith('/') && names.length > 0;
    if (description && !describesFolder) names.push((names.pop() ?? typed) + description);

    let node: Entry | undefined;
    for (const [depth, name] of names.entries()) {
      node = child(node, name, depth, offset);
      if (depth === 0 && !exact && iconEnd(name) > 0) markAsWritten(node);
    }
    if (!node) {
      if (comment || mark) throw reader.error(offset, '"." is not drawn, so it cannot have a note');
      return;
    }
    if (describesFolder && node.label === names.at(-1) && node.label !== '/') node.label += '/';
    if (describesFolder && !node.label.endsWith(description)) node.label += description;
    if (description) markAsWritten(node);
    if (comment && comment !== node.comment) addComment(node, comment);
    if (mark) node.mark = mark;
    if (kind) node.kind = kind;
    if (details && !node.details) Object.assign(node, { details, label: details + node.label });
  });
}

/** The names in a path; `/` is the first name of an absolute one. Stops just past the depth limit. */
export function splitPath(path: string, separator = SLASH): string[] {
  const names = path.startsWith('/') ? ['/'] : [];
  for (let start = 0; start < path.length && names.length <= limitOf('depth'); ) {
    const end = findCharacter(separator, path, start);
    const name = path.slice(start, end);
    if (name !== '' && name !== '.') names.push(name);
    start = end + 1;
  }
  return names;
}

/** Whether git quoted this name, which it does only to escape something. In `"C:\My Files"`, `\M` is no escape. */
function isGitQuoted(text: string): boolean {
  return (
    text[0] === '"' &&
    text.endsWith('"') &&
    text.includes('\\') &&
    !/["\\]/.test(text.slice(1, -1).replace(/\\(?:[0-3][0-7]{2}|[abfnrtv"\\])/g, ''))
  );
}

function unquote(text: string): string {
  return text.slice(1, -1).replace(/(?:\\[0-7]{3}){1,1020}|\\(.)/g, (octets, letter?: string) => {
    if (letter) return ESCAPES[letter] ?? letter;
    const bytes = Uint8Array.from(octets.split('\\').slice(1), (octet) => Number.parseInt(octet, 8));
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      return octets; // Not UTF-8: the escapes say more than replacement characters would.
    }
  });
}
