// The changes since the last commit. Git could compare the working folder itself, but it would run the repository's
// filters for that, and would not see a file that has not been added yet. So files are compared here.
import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Change, DIFF_FLAGS, pairsOf, parseDiff, RENAME_FLAGS, type Renames } from './changes.ts';
import { fieldsOf, type Git, readBlobs } from './run.ts';

/** As in git, a file was renamed if half of it is in a new one. */
const ALIKE = 0.5;
const MOST_PAIRS = 250_000;
/** The most that is read of the new files, all together. */
const MOST_BYTES = 64 * 2 ** 20;
const LARGEST_FILE = 2 ** 22;

export interface Uncommitted {
  change: Change;
  renames(): Renames;
}

/** Two changes, the later first: all files removed and added since the last commit, and then the staged renames. */
export function readUncommitted(git: Git, root: string): Uncommitted[] {
  const staged = [...parseDiff(git(['diff-index', '--cached', ...DIFF_FLAGS, ...RENAME_FLAGS, 'HEAD', '--']))];
  const withStatus = (wanted: string) => staged.filter(({ status }) => status === wanted);
  const stagedRenames = pairsOf(withStatus('R'));
  const stagedRenameBlobs = new Map(withStatus('R').map(({ paths: [path = ''], oldBlob }) => [path, oldBlob]));

  const blobs = new Map(withStatus('D').map(({ paths: [path = ''], oldBlob }) => [path, oldBlob]));
  // With `--stage`, git lists every file, and the deleted ones twice. So it is asked only when there are some.
  const deleted = new Set(fieldsOf(git(['ls-files', '-z', '--deleted'])));
  for (const entry of deleted.size > 0 ? fieldsOf(git(['ls-files', '-z', '--stage'])) : []) {
    const path = entry.slice(entry.indexOf('\t') + 1);
    if (deleted.has(path)) blobs.set(path, entry.split(' ')[1] as string);
  }
  const untracked =
    blobs.size > 0 ? fieldsOf(git(['ls-files', '-z', '--others', '--exclude-per-directory=.gitignore'])) : [];
  const added = [...withStatus('A').flatMap(({ paths }) => paths), ...untracked].filter(
    (path) => !deleted.has(path) && !blobs.has(path) && !/\/$|(?:^|\/)node_modules\//.test(path),
  );

  const now = { commit: undefined, time: Date.now() / 1000 };
  return [
    {
      change: { ...now, removed: [...blobs.keys()], added, blobs },
      renames: () => pairByContent(oldTexts(git, blobs), newTexts(root, added), blobs.size),
    },
    {
      change: {
        ...now,
        removed: [...stagedRenames.keys()],
        added: [...stagedRenames.values()],
        blobs: stagedRenameBlobs,
      },
      renames: () => ({ pairs: stagedRenames, isWhole: true }),
    },
  ];
}

/** The content of files by path, one character for each byte. CRLF is read as LF, as a checkout may swap them. */
type Texts = Map<string, string>;

const textOf = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');

function oldTexts(git: Git, blobs: Map<string, string>): Texts {
  const contents = readBlobs(git, [...blobs.values()]);
  const known = [...blobs].filter(([, blob]) => contents.has(blob));
  return new Map(known.map(([path, blob]) => [path, textOf(contents.get(blob) as Buffer)]));
}

function newTexts(root: string, paths: string[]): Texts {
  const texts: Texts = new Map();
  let total = 0;
  for (const path of paths) {
    try {
      const stats = lstatSync(join(root, path));
      if (!stats.isFile() || stats.size > LARGEST_FILE) continue;
      total += stats.size;
      if (total > MOST_BYTES) break;
      texts.set(path, textOf(readFileSync(join(root, path))));
    } catch {
      // A file that cannot be read can still be found by its name.
    }
  }
  return texts;
}

/** Pairs the files that are the same, and then those that are most alike. Paired files are deleted from both maps. */
function pairByContent(removed: Texts, added: Texts, expected: number): Renames {
  const isWhole = removed.size === expected;
  const pairs = new Map<string, string>();
  function pair(from: string, to: string | undefined): void {
    if (to === undefined || !removed.has(from) || !added.delete(to)) return;
    removed.delete(from);
    pairs.set(from, to);
  }

  const byNameAndText = (path: string, text: string): string => `${posix.basename(path)}/${text}`;
  for (const keyOf of [byNameAndText, (_: string, text: string) => text]) {
    const same = new Map([...added].map(([path, text]) => [keyOf(path, text), path]));
    for (const [path, text] of removed) pair(path, same.get(keyOf(path, text)));
  }
  if (removed.size * added.size > MOST_PAIRS) return { pairs, isWhole: false };

  const withLines = (texts: Texts) => [...texts].map(([path, text]) => ({ path, lines: new Set(text.split('\n')) }));
  const candidates = withLines(added);
  const scored = withLines(removed).flatMap((from) =>
    candidates
      .map((to) => ({ from, to, share: sharedPart(from.lines, to.lines) }))
      .filter(({ share }) => share >= ALIKE),
  );
  for (const { from, to } of scored.sort((a, b) => b.share - a.share)) pair(from.path, to.path);
  return { pairs, isWhole };
}

/** The share of the longer text that is in lines which both have. */
function sharedPart(a: Set<string>, b: Set<string>): number {
  const sizeOf = (lines: Iterable<string>): number => [...lines].reduce((size, line) => size + line.length, 0);
  return sizeOf([...a].filter((line) => b.has(line))) / Math.max(sizeOf(a), sizeOf(b), 1);
}
