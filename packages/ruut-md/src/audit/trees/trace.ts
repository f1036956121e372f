// Works out which file or folder each stale row meant, and where that is now. `rehome.ts` then moves the row to match.
import { join } from 'node:path';
import { type Folder, labelOf, View } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import {
  absentFolders,
  type Checked,
  type Correction,
  checkRows,
  type Entry,
  flatten,
  foldersOf,
  isLost,
  isMiscased,
  literalPart,
  MOST_COMPARISONS,
  nearNames,
  notIn,
  type Trail,
  type Verdict,
} from '@ruut/core/internal/rows';
import { wordingOfFate } from '../finding.ts';
import type { Fate, Question } from '../git/history.ts';
import { pathFrom, pathOf } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import { withPath } from './mend/spelling.ts';
import type { Past } from './past.ts';

/** Whether a tree has a row that may have meant something that is gone. */
export function needsTracing({ rows }: Verdict): boolean {
  return flatten(rows).some(({ trails }) => trails.some(isSuspect));
}

function isSuspect(trail: Trail): boolean {
  return isLost(trail) || isMiscased(trail) || trail.isDoubted === true;
}

/** Traces the rows of one tree. Each row is looked for twice: on the disk, and among all that the project ever had. */
export class Tracer {
  /** Set when a row names something that may still exist, though there is no telling where. */
  isUnsure = false;
  readonly #view: View;
  readonly #verdict: Verdict;
  readonly #past: Past;
  readonly #pastView: View;
  readonly #formerRows: Checked[];
  readonly #excuse: (rows: Checked[]) => void;
  /** The paths that have a row, or are about to get one. */
  readonly #taken = new Set<string | undefined>();
  #comparisons = 0;

  /**
   * @param origin is a path that the tree's folder had before.
   * @param excuse marks the rows that may never have meant a real entry.
   */
  constructor(view: View, verdict: Verdict, past: Past, origin: string | undefined, excuse: (rows: Checked[]) => void) {
    this.#view = view;
    this.#verdict = verdict;
    this.#past = past;
    this.#excuse = excuse;
    const folders = this.#formerFolders(origin ?? pathOf(view.folder), pathOf(view.folder));
    this.#pastView = new View(folders[0] ?? view.folder, view.options);
    const nodes = verdict.rows.map(({ node }) => node);
    this.#formerRows = checkRows(this.#pastView, nodes, folders, verdict.root);
  }

  /** Gives a correction to each stale trail whose meaning is known, and checks the rows below a folder that moved. */
  *run(): Inquiry<Question, void> {
    const gone = pathsIn(this.#formerRows).filter((path) => this.#past.isGone(path));
    yield gone;
    for (const path of pathsIn(this.#verdict.rows)) this.#taken.add(path);
    for (const fate of this.#past.history.fatesOf(gone)) this.#taken.add(fate?.to);
    this.#traceRows(this.#verdict.rows, this.#formerRows, false);
  }

  #traceRows(rows: Checked[], formerRows: Checked[], isInGoneFolder: boolean): void {
    for (const [index, row] of rows.entries()) {
      const former = formerRows[index];
      const formerTrails = former?.trails.length === row.trails.length ? former.trails : [];
      row.trails = row.trails.map((trail, at) => {
        const label = row.shorthand?.paths[at] ?? row.node.label;
        const node = { ...row.node, label };
        const traced = this.#traced(node, trail, formerTrails[at], former?.repeated ?? row.repeated ?? []);
        if (!isInGoneFolder) return traced ?? this.#withNearName(node, trail, row.repeated ?? []) ?? trail;
        // What was deleted with its folder needs no finding of its own.
        return traced && !isLost(traced) ? traced : { ...trail, correction: { typed: [] } };
      });
      if (row.trails.some(({ correction }) => correction)) this.#traceChildren(row, former);
      else this.#traceRows(row.children, former?.children ?? [], false);
    }
  }

  #traceChildren(row: Checked, former: Checked | undefined): void {
    const { node, trails } = row;
    const [now, before] = [foldersOf(row), former ? foldersOf(former) : []];
    row.children = [];
    if (!node.children || row.shorthand || now.length + before.length === 0) return;
    const folders = now.length > 0 ? now : absentFolders(trails[0] as Trail).slice(0, 1);
    if (folders.length === 0) return;
    row.children = checkRows(this.#view, node.children, folders, node);
    this.#excuse(row.children);
    for (const path of pathsIn(row.children)) this.#taken.add(path);
    const formerFolders = [...before, ...this.#formerFolders(...now.map(pathOf))];
    this.#traceRows(row.children, checkRows(this.#pastView, node.children, formerFolders, node), now.length === 0);
  }

  /**
   * The trail to where a row's entry is now, which is a lost trail if it was deleted or has left the tree's folder. It
   * is `undefined` if the row needs no correction, or the history has none to offer.
   */
  #traced(node: Entry, trail: Trail, former: Trail | undefined, repeated: string[]): Trail | undefined {
    const { history, today } = this.#past;
    const old = former && literalPart(former);
    const [fate] = old && (trail.end === 'file' || !today.has(old.path)) ? history.fatesOf([old.path]) : [];
    if (!former || !old || !fate) {
      this.isUnsure ||= former !== undefined && isLost(trail) && this.#hasMovedMatch(former);
      return undefined;
    }
    if (!isLost(trail) && !trail.isDoubted && !this.#findsAnother(trail, old.path, fate)) return undefined;
    this.isUnsure ||= fate.isUnsure === true;

    const top = today.root.path;
    const place = { path: join(top, old.path, ...old.typed.map(() => '..')) };
    const finding = { ...notIn(place, old.typed.join('/')), ...wordingOfFate(fate, top) };
    const correction = { typed: [...repeated, ...old.typed], finding };
    const fromTop = fate.to === undefined ? undefined : pathFrom(pathOf(this.#view.folder), fate.to);
    if (fromTop === undefined) return { ...trail, steps: [], end: 'missing', correction };
    const wasFile = former.end === 'found' && former.folders.length === 0;
    const becameFolder = wasFile && old.typed.length === former.steps.length && today.folder(fate.to as string);
    return this.#leadingTo(fromTop, node, correction, becameFolder ? '/' : '');
  }

  /** Whether what a trail finds today is not the entry that its row was written for. */
  #findsAnother(trail: Trail, old: string, { to }: Fate): boolean {
    const now = trail.end === 'skipped' ? undefined : literalPart(trail)?.path;
    // A rename may leave an empty folder behind, or one of ignored files. A fresh clone has neither.
    if (now === old) return !this.#past.today.leavesOut(old);
    // The row finds another entry if its folder was merged into one that had the same name in it, or if the name
    // matches only when letter case is ignored.
    return now !== undefined && to !== undefined && (to !== now || isMiscased(trail));
  }

  /** Whether a row such as `*.js` matched a file that lives on under another name. */
  #hasMovedMatch({ end, steps }: Trail): boolean {
    const hits = end === 'found' ? (steps.at(-1)?.hits ?? []) : [];
    const fates = this.#past.history.fatesOf(hits.map(({ folder, entry }) => folder.inProject + entry.name));
    return fates.some((fate) => fate?.to !== undefined && pathFrom(pathOf(this.#view.folder), fate.to) !== undefined);
  }

  /** Corrects a name that never existed as a typo, if exactly one entry without a row has nearly that name. */
  #withNearName(node: Entry, trail: Trail, repeated: string[]): Trail | undefined {
    const { end, name, steps, folders } = trail;
    const [folder, another] = folders;
    if (end !== 'missing' || !folder || another || /\*/.test(name) || this.#past.history.reach() === 'part')
      return undefined;
    this.#comparisons += folder.byLabel().size;
    if (this.#comparisons > MOST_COMPARISONS) return undefined;
    const [meant, second] = nearNames(name, [...folder.byLabel().keys()], (label) => {
      const entry = folder.byLabel().get(label);
      return entry !== undefined && this.#view.sees(folder, entry) && !this.#taken.has(folder.inProject + entry.name);
    });
    // `step2.md` is not a typo for `step3.md`.
    if (!meant || second || meant.replace(/\d/g, '') === name.replace(/\d/g, '')) return undefined;

    const path = folder.inProject + folder.byLabel().get(meant)?.name;
    const typed = [...repeated, ...steps.map((step) => step.typed), name];
    const finding = { ...notIn(folder, name), advice: `the nearest name is ${quote(meant)}` };
    const corrected = this.#leadingTo(pathFrom(pathOf(this.#view.folder), path) ?? '', node, { typed, finding });
    if (corrected.end !== 'found') return undefined;
    this.#taken.add(path);
    return corrected;
  }

  /** The trail that a row would have if its path were replaced by `fromTop`, which starts at the tree's folder. */
  #leadingTo(fromTop: string, node: Entry, correction: Correction, ending = ''): Trail {
    const spelling = fromTop.split('/').map(labelOf).join('/') + ending;
    const label = withPath(node.label, correction.typed, spelling || '.');
    // Rows below a file describe its contents, so they are dropped here, or the check would expect a folder.
    const isFolder = this.#past.today.folder(this.#view.folder.inProject + fromTop) !== undefined;
    const row = { ...node, label, children: isFolder ? node.children : undefined } as Entry;
    const trail = checkRows(this.#view, [row], [this.#view.folder])[0]?.trails[0] as Trail;
    // A line break in a name could be written only as an escape, which no author would expect.
    this.isUnsure ||= /\p{Cc}/u.test(fromTop);
    this.isUnsure ||= label === node.label && spelling !== correction.typed.join('/');
    return { ...trail, correction: isLost(trail) ? correction : { ...correction, spelling } };
  }

  #formerFolders(...paths: string[]): Folder[] {
    return [...new Set(paths)].flatMap((path) => this.#past.ever.folder(path) ?? []);
  }
}

export function pathsIn(rows: Checked[]): string[] {
  return flatten(rows).flatMap(({ trails }) => trails.flatMap((trail) => literalPart(trail)?.path ?? []));
}
