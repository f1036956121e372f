// A reference means what it meant when it was written. So the audit asks three questions about each suspect one: when
// was it written, what did it name then, and where is that now?
import { posix } from 'node:path';
import type { Asking, FileEdit, History, Whereabouts, Written } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { folderOf } from '../project/paths.ts';
import type { Reading, Reference } from './reference.ts';

/** What a reference meant, if that is not what it names today. */
export interface Meaning {
  /** The path that it had then. */
  target: string;
  /** The path that it has now. Absent if it was deleted. */
  now: string | undefined;
  /** Absent if it has stayed, and only the page has moved. */
  move: Whereabouts | undefined;
  /** The path that the page had then, if the reference led elsewhere from there. */
  formerPage: string | undefined;
  /** Whether the reference still leads somewhere. */
  isAlive: boolean;
  /** What to write in place of its path. Absent if no path would work. */
  path: string | undefined;
}

/** The meaning of a reference that has gone wrong. It is undefined for one that is right, or never named anything. */
export function* meaningOf(reference: Reference, open: OpenPage): Asking<Meaning | undefined> {
  const { files, repository, path: page } = open.page;
  const readings = reference.readings(page);
  const today = readings.find(({ target }) => files.has(target))?.target;
  if (today === undefined && (readings.some(({ target }) => files.leavesOut(target)) || reference.works?.())) return;

  const history = yield* repository.history();
  // Asking when a reference was written means reading old versions of its page, so that is done only for a suspect.
  const followsPage = mayHaveMoved(reference, today, open, history);
  const mayBeGone =
    today === undefined
      ? readings.some(({ target }) => history.wasRemoved(target))
      : history.mayBeTakenOver(today, page);
  if (!followsPage && !mayBeGone) return;

  const written = yield* whenMeant(reference, today, open, history);
  const then = reference.readings(written.page);
  const named = then.find(({ target }) => history.had(target, written.commit));
  // Inline code that named nothing means a file of the reader's, or the past. A link was dead from the start.
  const mayGuess = today === undefined && reference.kind !== 'code';
  const onceHad = ({ target }: Reading): boolean => files.has(target) || history.wasRemoved(target);
  const reading = named ?? (mayGuess ? [...then, ...readings].find(onceHad) : undefined);
  if (!reading) return;

  const { target } = reading;
  const move = yield* history.whereIs(target, named && written.commit);
  if (!move && !files.has(target)) return;
  const now = move ? move.to : target;
  // A link that leads somewhere is reported only if there is a better place to send it, and a reason to.
  if (today !== undefined && (now === undefined || now === today)) return;
  const isAstray = today === target ? move && (yield* isRenumbered(target, move, page, history)) : followsPage;
  if (today !== undefined && !isAstray) return;
  const path = now === undefined ? undefined : reading.pathTo(now);
  if (path === reference.path) return;
  const formerPage = readings.some((own) => own.target === target) ? undefined : written.page;
  return { target, now, move, formerPage, isAlive: today !== undefined, path };
}

/** The file or folder that a reference stands for today, which is where it leads once it has been mended. */
export function* targetNow(reference: Reference, open: OpenPage): Asking<string | undefined> {
  const { files, path: page } = open.page;
  const meaning = yield* meaningOf(reference, open);
  return meaning ? meaning.now : reference.readings(page).find(({ target }) => files.has(target))?.target;
}

/**
 * When a reference was written. But if its page has moved since, and a file of that name came to the new place with the
 * page or later, as a copy of a picture may, the reference has meant that file from then on.
 */
function* whenMeant(
  reference: Reference,
  today: string | undefined,
  open: OpenPage,
  history: History,
): Asking<Written> {
  const { path: page } = open.page;
  const written = yield* open.writing.of(reference.range, history);
  if (folderOf(written.page) === folderOf(page)) return written;
  const { edits } = yield* history.editsOf(page);
  const move = edits.find(({ before, after }) => before && folderOf(before.path) !== folderOf(after.path));
  if (!move) return written;
  const { commit, after } = move;
  const isNew = (target: string): boolean => target !== after.path && !history.hadBefore(target, commit);
  if (reference.readings(page).some(({ target }) => history.had(target, commit) && isNew(target)))
    return { commit, page };
  return today !== undefined && today !== page && isNew(today) ? { commit: undefined, page } : written;
}

/** Whether the path may have named something else from a folder that the page was in before. */
function mayHaveMoved(reference: Reference, today: string | undefined, open: OpenPage, history: History): boolean {
  const { files, path: page } = open.page;
  const folders = history.formerFolders(page);
  if (folders.length === 0) return false;
  // After its page has moved, a link can lead to a stranger that was there before. `./` still means its own folder.
  const isNoStranger = today !== undefined && today !== page && !history.cameBefore(today, page);
  if (isNoStranger || (today !== undefined && /^[./]*$/.test(reference.path))) return false;

  const own = new Set(reference.readings(page).map(({ target }) => target));
  const isOther = ({ target }: Reading): boolean =>
    !own.has(target) && (files.has(target) || history.wasRemoved(target));
  return folders.some((folder) => reference.readings(posix.join(folder, posix.basename(page))).some(isOther));
}

/**
 * Whether a file has given its name to a neighbour, behind the page's back. A new file of that name may be meant to
 * replace it, and whoever renumbers files and edits a page in one commit has seen to its links.
 */
function* isRenumbered(
  file: string,
  { to = '', commit }: Whereabouts,
  page: string,
  history: History,
): Asking<boolean> {
  if (folderOf(to) !== folderOf(file)) return false;
  const isThen = (edit: FileEdit): boolean => edit.commit?.slice(0, 7) === commit;
  const taker = (yield* history.editsOf(file)).edits.find(isThen)?.before;
  return taker !== undefined && taker.path !== file && !(yield* history.editsOf(page)).edits.some(isThen);
}
