// Finds the files that were edited as they moved, by comparing their contents.
import { groupBy } from '../maps.ts';
import { DIFF_FLAGS } from './commits.ts';
import type { Step } from './log.ts';
import { answeredSoFar, fieldsOf, type Git } from './run.ts';

/** Git compares each removed file with each added one, unless that makes more pairs than the square of this. */
export const RENAME_LIMIT = 2000;
/** As in git, a file was renamed if half of it is in a new one. */
const ALIKE = 0.5;
const MOST_PAIRS = 250_000;

/** The new path for each old one, and the other way round. */
export class Pairs extends Map<string, string> {
  readonly sources: Map<string, string> = new Map();

  /** Does nothing if either file is paired already. */
  add(from: string, to: string): void {
    if (this.has(from) || this.sources.has(to)) return;
    this.set(from, to);
    this.sources.set(to, from);
  }
}

/** The new path for each old one. It is `undefined` if the files could not be compared. */
export type Similar = Map<string, string> | undefined;

/** What git takes for renames. With `withRewrites`, a file that was rewritten counts as removed and added. */
export async function readSimilar(git: Git, steps: Step[], withRewrites: boolean): Promise<Similar[]> {
  const search = [...(withRewrites ? ['-B'] : []), '-M', `-l${RENAME_LIMIT}`, '--diff-filter=RC'];
  const command = ['diff-tree', '--stdin', '--always', '-r', ...search];
  const found: Similar[] = [];
  while (found.length < steps.length) {
    const lines = steps.slice(found.length).map(({ commit, parent }) => `${commit.name} ${parent.name}`);
    const fields = fieldsOf(await git.run([...command, ...DIFF_FLAGS], lines).catch(answeredSoFar));
    for (let at = 0; at < fields.length; at++) {
      if (fields[at]?.startsWith(':')) found.at(-1)?.set(fields[++at] as string, fields[++at] as string);
      else found.push(new Map());
    }
    // Git stops at a commit whose files a partial clone lacks.
    if (found.length < steps.length) found.push(undefined);
  }
  return found;
}

/** The same for files of the working folder, which git is not asked about. The most alike are paired first. */
export function pairAlike(
  before: Map<string, string>,
  files: string[],
  read: (file: string) => string | undefined,
): Similar {
  if (before.size * files.length > MOST_PAIRS) return undefined;
  const olds = [...before].map(([path, text]) => ({ path, lines: linesOf(text) }));
  const longest = olds.reduce((most, { lines }) => Math.max(most, lines.total), 0);
  const candidates = files.flatMap((to) => {
    const text = read(to);
    if (text === undefined || text.length * ALIKE > longest) return [];
    const lines = linesOf(text);
    return olds
      .map((old) => ({ from: old.path, to, share: sharedPart(old.lines, lines) }))
      .filter(({ share }) => share >= ALIKE);
  });
  const pairs = new Pairs();
  for (const { from, to } of candidates.sort((a, b) => b.share - a.share)) pairs.add(from, to);
  return new Map([...pairs].filter(([from, to]) => from !== to));
}

export function areAlike(a: string, b: string): boolean {
  return sharedPart(linesOf(a), linesOf(b)) >= ALIKE;
}

interface Lines {
  /** For each line, how many characters the text has in lines like it. */
  sizes: Map<string, number>;
  total: number;
}

function linesOf(text: string): Lines {
  const groups = groupBy(text.split(/(?<=\n)/), String);
  return { sizes: new Map([...groups].map(([line, { length }]) => [line, line.length * length])), total: text.length };
}

/** The share of the longer text that is in lines which both have. */
function sharedPart(a: Lines, b: Lines): number {
  let shared = 0;
  for (const [line, size] of a.sizes) shared += Math.min(size, b.sizes.get(line) ?? 0);
  return shared / Math.max(a.total, b.total, 1);
}
