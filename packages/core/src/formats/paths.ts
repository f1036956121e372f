import { limitOf } from '../limits.ts';
import { eachLine } from '../lines.ts';
import { addComment, type Entry, literal } from '../tree.ts';
import { readNotes } from './notes.ts';
import type { Reading } from './reading.ts';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** One path a line, as `git ls-files` and `find` print them. Paths share the folders they name. */
export function readPaths(reading: Reading): void {
  const byName = new Map<Entry | undefined, Map<string, Entry>>();

  function child(parent: Entry | undefined, name: string, depth: number, offset: number): Entry {
    const siblings = byName.get(parent) ?? new Map<string, Entry>();
    if (siblings.size === 0) byName.set(parent, siblings);
    let node = siblings.get(name);
    if (!node) {
      node = reading.add({ label: name }, parent, depth, offset);
      siblings.set(name, node);
    }
    return node;
  }

  eachLine(reading.source.text, (line, lineOffset) => {
    const text = line.trim();
    if (!text) return;
    const offset = lineOffset + line.indexOf(text);
    const { label, comment, mark, kind } = isGitQuoted(text) ? literal(text) : readNotes(text);
    const path = isGitQuoted(label) ? unquote(label) : label.replaceAll('\\', '/');

    let node: Entry | undefined;
    for (const [depth, name] of splitPath(path).entries()) node = child(node, name, depth, offset);
    if (!node) {
      if (comment || mark) throw reading.error(offset, '"." is not drawn, so it cannot have a note');
      return;
    }
    if (path.endsWith('/') && !node.label.endsWith('/')) node.label += '/';
    if (comment && comment !== node.comment) addComment(node, comment);
    if (mark) node.mark = mark;
    if (kind) node.kind = kind;
  });
}

/** The names in a path; `/` is the first name of an absolute one. Stops just past the depth limit. */
export function splitPath(path: string): string[] {
  const names = path.startsWith('/') ? ['/'] : [];
  for (let start = 0; start < path.length && names.length <= limitOf('depth'); ) {
    const slash = path.indexOf('/', start);
    const end = slash < 0 ? path.length : slash;
    const name = path.slice(start, end);
    if (name !== '' && name !== '.') names.push(name);
    start = end + 1;
  }
  return names;
}

/** Git quotes a name only to escape something in it. `"C:\My Files"` has no escape of git's. */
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
