// The finding for a reference that no longer names what it meant, with its mend.
import { join, posix } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';
import { isTable } from '../../markdown/code-spans.ts';
import type { Edit } from '../../text/edits.ts';
import { type Finding, wordingOfMove } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import { linkTextEdits, type Renamed, titleEdits } from '../mends/texts.ts';
import type { OpenPage } from '../open-page.ts';
import { type Meaning, meaningOf } from './meaning.ts';
import type { Reference } from './reference.ts';

export function* deadPathFinding(reference: Reference, open: OpenPage): Asking<Finding | undefined> {
  const meaning = yield* meaningOf(reference, open);
  if (!meaning) return undefined;
  const keepsText = tellsOfRename(reference, meaning, open);
  if (keepsText && reference.kind === 'code') return undefined;
  const { target, move, formerPage, isAlive } = meaning;
  const root = open.page.files.root.path;
  const shown = (path: string): string => displayPath(join(root, path));
  const problem = isAlive ? 'names another file than when it was written' : 'is gone';
  return {
    place: open.source.placeAt(reference.range[0]),
    subject: reference.path,
    problem: formerPage ? `was written while this page was ${shown(formerPage)}` : problem,
    ...(move ? wordingOfMove(move, root) : { advice: 'it meant', now: shown(target) }),
    edits: editsOf(reference, meaning, open).slice(0, keepsText ? 1 : undefined),
  };
}

/** "We renamed `a/b.js` to `a/c.js`" is true as it stands, and so is a link's text there. In a table, each row speaks for itself. */
function tellsOfRename({ leaf, range, link }: Reference, { path, now }: Meaning, { source }: OpenPage): boolean {
  if (!leaf || link?.label || now === undefined) return false;
  const text = isTable(source.text, leaf)
    ? source.lineText(source.lineOf(range[0]))
    : source.text.slice(leaf.start, leaf.end);
  return text.split(/[\s`()[\]#]/).some((word) => word === path || bare(word) === now);
}

/** The first edit is that of the path itself. */
function editsOf(reference: Reference, meaning: Meaning, { source }: OpenPage): Edit[] {
  const { path, now } = meaning;
  if (path === undefined || now === undefined) return [];
  const { range, link, words } = reference;
  const text = reference.write(path);
  // Such a name cannot be written in a line of Markdown.
  if (/\p{Cc}/u.test(path) || text.includes('`')) return [];

  const edit = { start: range[0], end: range[1], text };
  const renamed = new Map(spellingsOf(meaning.target, now)).set(bare(reference.path), bare(path));
  // In `[a.md](a.md)`, the text is both the path and the name. It becomes the new name if that changed.
  if (posix.basename(meaning.target) !== posix.basename(now))
    renamed.set(posix.basename(meaning.target), posix.basename(now));
  if (link && reference.kind === 'address') {
    renamed.set(bare(source.text.slice(link.url[0], range[1])), bare(source.text.slice(link.url[0], range[0]) + text));
  }
  return [
    edit,
    ...(link ? linkTextEdits(link, renamed, source) : []),
    ...(words ? titleEdits(words, renamed, source) : []),
  ];
}

/** The old and the new path from each folder that both are in: `src/a/x` and `src/b/x`, then `a/x` and `b/x`. */
function spellingsOf(old: string, now: string): Renamed {
  const [top = '', rest] = old.split(/\/(.*)/s);
  const below = rest && now.startsWith(`${top}/`) ? spellingsOf(rest, now.slice(top.length + 1)) : [];
  // A name alone is still true if the file has only moved.
  return new Map(rest === undefined ? [] : [[old, now], ...below]);
}

function bare(path: string): string {
  return path.replace(/^\.?\/|\/$/g, '');
}
