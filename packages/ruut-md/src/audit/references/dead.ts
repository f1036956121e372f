// A path is dead only if the project once had it. Any other that leads nowhere may be a route, an example or a typo.
import { join, posix } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';
import { type Finding, wordingOfFate } from '../finding.ts';
import type { Fate, Question } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { folderOf } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import { linkTextEdits } from './link-text.ts';
import { type Mention, spelledLike, targetOf } from './mention.ts';
import { mayBeRoute } from './routes.ts';

/** What a path that leads nowhere today once meant. */
interface FormerTarget {
  mention: Mention;
  target: string;
  /** The folder from which the new path is to start. */
  start: string;
  /** The page's earlier path, if the mention broke because the page itself moved. */
  formerPage?: string;
}

export function* findDeadPaths(open: OpenPage, mentions: Mention[]): Inquiry<Question, Finding[]> {
  const { repository, files, path: page } = open.page;
  const lost = mentions.filter((mention) => !isAlive(mention, open));
  const meanings = lost.map((mention) => onceHad(mention, open));
  if (lost.some(({ followsPage }, index) => followsPage && !meanings[index])) {
    yield [{ page }];
    const formerPages = repository.formerPathsOf([page]).flat();
    for (const [index, mention] of lost.entries()) meanings[index] ??= fromFormerPage(mention, open, formerPages);
  }

  const known = meanings.filter((meaning) => meaning !== undefined);
  const gone = known.map(({ target }) => target).filter((target) => !files.has(target));
  yield gone;
  const fates = new Map(repository.fatesOf(gone).map((fate, index) => [gone[index], fate]));
  return known.flatMap((meaning) => deadPath(meaning, fates.get(meaning.target), open) ?? []);
}

function isAlive({ path, starts, seemsAlive }: Mention, { page: { files } }: OpenPage): boolean {
  const targets = starts.flatMap((start) => targetOf(start, path) ?? []);
  return (
    targets.some((target) => files.has(target)) ||
    targets.some((target) => files.leavesOut(target) || seemsAlive?.(target))
  );
}

function onceHad(mention: Mention, { page }: OpenPage): FormerTarget | undefined {
  for (const start of mention.starts) {
    const target = targetOf(start, mention.path);
    if (target && page.repository.wasRemoved(target)) return { mention, start, target };
  }
  return undefined;
}

function fromFormerPage(mention: Mention, { page }: OpenPage, formerPages: string[]): FormerTarget | undefined {
  for (const formerPage of mention.followsPage ? formerPages : []) {
    const target = targetOf(folderOf(formerPage), mention.path);
    if (target === undefined || (target !== '' && page.files.leavesOut(target))) continue;
    if (mention.link && mayBeRoute(page, mention.path, target)) continue;
    if (page.files.has(target) || page.repository.wasRemoved(target))
      return { mention, start: folderOf(page.path), target, formerPage };
  }
  return undefined;
}

/** @param fate is absent if the target is still there. */
function deadPath(meaning: FormerTarget, fate: Fate | undefined, { page, source }: OpenPage): Finding | undefined {
  const { mention, target, formerPage } = meaning;
  const { path, range } = mention;
  const root = page.files.root.path;
  const shown = (inProject: string): string => displayPath(join(root, inProject));
  if (!fate && !page.files.has(target)) return undefined;

  const why = formerPage ? `was written while this page was ${shown(formerPage)}` : 'is gone';
  const outcome = fate ? wordingOfFate(fate, root) : { advice: 'it meant', now: shown(target) };
  const finding = { place: source.placeAt(range[0]), subject: path, problem: why, ...outcome };
  const now = fate ? fate.to : target;
  const start = now && mention.newStart ? mention.newStart(meaning.start, now) : meaning.start;
  if (now === undefined || start === undefined) return { ...finding, edits: [] };

  const changed = spelledLike(path, start, now);
  const text = mention.write(changed);
  // "We renamed `a/b.js` to `a/c.js`" is true as it stands.
  if (mention.isProse && hasWord(source.lineText(finding.place.line as number), changed)) return undefined;
  // Such a name cannot be written in a line of Markdown.
  if (/\p{Cc}/u.test(changed) || text.includes('`')) return { ...finding, edits: [] };
  const renamed = new Map([
    [target, now],
    [path.replace(/^\.?\/|\/$/g, ''), changed.replace(/^\.?\/|\/$/g, '')],
  ]);
  // In `[a.md](a.md)`, the text is both the path and the name. It becomes the new name if that changed, or else the
  // path.
  if (posix.basename(target) !== posix.basename(now)) renamed.set(posix.basename(target), posix.basename(now));
  return {
    ...finding,
    edits: [
      { start: range[0], end: range[1], text },
      ...(mention.link ? linkTextEdits(source, mention.link, renamed) : []),
    ],
  };
}

function hasWord(line: string, word: string): boolean {
  return line.split(/[\s`]/).includes(word);
}
