// Works out which file or folder each stale row meant, and where that is now. `rehome.ts` then moves the row to match.
import { join } from 'node:path';
import { type Folder, labelOf, View } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import {
  absentFolders,
  type CheckedRow,
  type CheckedTree,
  type Correction,
  checkRows,
  type Entry,
  flatten,
  foldersOf,
  isMiscased,
  type Lookup,
  leadsNowhere,
  literalPart,
  MOST_COMPARISONS,
  nearNames,
  notIn,
} from '@ruut/core/internal/rows';
import { wordingOfFate } from '../finding.ts';
import type { Fate, Question } from '../git/history.ts';
import { pathFrom, pathOf } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import { withPath } from './mend/spelling.ts';
import type { Past } from './past.ts';

/** Whether a tree has a row that may have meant something that is gone. */
export function needsTracing({ rows }: CheckedTree): boolean {
  return flatten(rows).some(({ lookups }) => lookups.some(isSuspect));
}

function isSuspect(lookup: Lookup): boolean {
  return leadsNowhere(lookup) || isMiscased(lookup) || lookup.isDoubted === true;
}

/** Traces the rows of one tree. Each row is looked for twice: on the disk, and among all that the project ever had. */
export class Tracer {
  /** Set when a row names something that may still exist, though there is no telling where. */
  isUnsure = false;
  readonly #view: View;
  readonly #checked: CheckedTree;
  readonly #past: Past;
  readonly #pastView: View;
  readonly #formerRows: CheckedRow[];
  readonly #excuse: (rows: CheckedRow[]) => void;
  /** The paths that have a row, or are about to get one. */
  readonly #taken = new Set<string | undefined>();
  #comparisons = 0;

  /**
   * @param origin is a path that the tree's folder had before.
   * @param excuse marks the rows that may never have meant a real entry.
   */
  constructor(
    view: View,
    checked: CheckedTree,
    past: Past,
    origin: string | undefined,
    excuse: (rows: CheckedRow[]) => void,
  ) {
    this.#view = view;
    this.#checked = checked;
    this.#past = past;
    this.#excuse = excuse;
    const folders = this.#formerFolders(origin ?? pathOf(view.folder), pathOf(view.folder));
    this.#pastView = new View(folders[0] ?? view.folder, view.options);
    const nodes = checked.rows.map(({ node }) => node);
    this.#formerRows = checkRows(this.#pastView, nodes, folders, checked.root);
  }

  /** Gives a correction to each stale lookup whose meaning is known, and checks the rows below a folder that moved. */
  *run(): Inquiry<Question, void> {
    const gone = pathsIn(this.#formerRows).filter((path) => this.#past.isGone(path));
    yield gone;
    for (const path of pathsIn(this.#checked.rows)) this.#taken.add(path);
    for (const fate of this.#past.history.fatesOf(gone)) this.#taken.add(fate?.to);
    this.#traceRows(this.#checked.rows, this.#formerRows, false);
  }

  #traceRows(rows: CheckedRow[], formerRows: CheckedRow[], isInGoneFolder: boolean): void {
    for (const [index, row] of rows.entries()) {
      const former = formerRows[index];
      const formerLookups = former?.lookups.length === row.lookups.length ? former.lookups : [];
      row.lookups = row.lookups.map((lookup, at) => {
        const label = row.shorthand?.paths[at] ?? row.node.label;
        const node = { ...row.node, label };
        const traced = this.#traced(node, lookup, formerLookups[at], former?.repeated ?? row.repeated ?? []);
        if (!isInGoneFolder) return traced ?? this.#withNearName(node, lookup, row.repeated ?? []) ?? lookup;
        // What was deleted with its folder needs no finding of its own.
        return traced && !leadsNowhere(traced) ? traced : { ...lookup, correction: { typed: [] } };
      });
      if (row.lookups.some(({ correction }) => correction)) this.#traceChildren(row, former);
      else this.#traceRows(row.children, former?.children ?? [], false);
    }
  }

  #traceChildren(row: CheckedRow, former: CheckedRow | undefined): void {
    const { node, lookups } = row;
    const [now, before] = [foldersOf(row), former ? foldersOf(former) : []];
    row.children = [];
    if (!node.children || row.shorthand || now.length + before.length === 0) return;
    const folders = now.length > 0 ? now : absentFolders(lookups[0] as Lookup).slice(0, 1);
    if (folders.length === 0) return;
    row.children = checkRows(this.#view, node.children, folders, node);
    this.#excuse(row.children);
    for (const path of pathsIn(row.children)) this.#taken.add(path);
    const formerFolders = [...before, ...this.#formerFolders(...now.map(pathOf))];
    this.#traceRows(row.children, checkRows(this.#pastView, node.children, formerFolders, node), now.length === 0);
  }

  /**
   * The lookup to where a row's entry is now, which is a lost lookup if it was deleted or has left the tree's folder. It
   * is `undefined` if the row needs no correction, or the history has none to offer.
   */
  #traced(node: Entry, lookup: Lookup, former: Lookup | undefined, repeated: string[]): Lookup | undefined {
    const { history, today } = this.#past;
    const old = former && literalPart(former);
    const [fate] = old && (lookup.end === 'file' || !today.has(old.path)) ? history.fatesOf([old.path]) : [];
    if (!former || !old || !fate) {
      this.isUnsure ||= former !== undefined && leadsNowhere(lookup) && this.#hasMovedMatch(former);
      return undefined;
    }
    if (!leadsNowhere(lookup) && !lookup.isDoubted && !this.#findsAnother(lookup, old.path, fate)) return undefined;
    this.isUnsure ||= fate.isUnsure === true;

    const top = today.root.path;
    const place = { path: join(top, old.path, ...old.typed.map(() => '..')) };
    const finding = { ...notIn(place, old.typed.join('/')), ...wordingOfFate(fate, top) };
    const correction = { typed: [...repeated, ...old.typed], finding };
    const fromTop = fate.to === undefined ? undefined : pathFrom(pathOf(this.#view.folder), fate.to);
    if (fromTop === undefined) return { ...lookup, steps: [], end: 'missing', correction };
    const wasFile = former.end === 'found' && former.folders.length === 0;
    const becameFolder = wasFile && old.typed.length === former.steps.length && today.folder(fate.to as string);
    return this.#leadingTo(fromTop, node, correction, becameFolder ? '/' : '');
  }

  /** Whether what a lookup finds today is not the entry that its row was written for. */
  #findsAnother(lookup: Lookup, old: string, { to }: Fate): boolean {
    const now = lookup.end === 'skipped' ? undefined : literalPart(lookup)?.path;
    // A rename may leave an empty folder behind, or one of ignored files. A fresh clone has neither.
    if (now === old) return !this.#past.today.leavesOut(old);
    // The row finds another entry if its folder was merged into one that had the same name in it, or if the name
    // matches only when letter case is ignored.
    return now !== undefined && to !== undefined && (to !== now || isMiscased(lookup));
  }

  /** Whether a row such as `*.js` matched a file that lives on under another name. */
  #hasMovedMatch({ end, steps }: Lookup): boolean {
    const hits = end === 'found' ? (steps.at(-1)?.hits ?? []) : [];
    const fates = this.#past.history.fatesOf(hits.map(({ folder, entry }) => folder.inProject + entry.name));
    return fates.some((fate) => fate?.to !== undefined && pathFrom(pathOf(this.#view.folder), fate.to) !== undefined);
  }

  /** Corrects a name that never existed as a typo, if exactly one entry without a row has nearly that name. */
  #withNearName(node: Entry, lookup: Lookup, repeated: string[]): Lookup | undefined {
    const { end, name, steps, folders } = lookup;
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

  /** The lookup that a row would have if its path were replaced by `fromTop`, which starts at the tree's folder. */
  #leadingTo(fromTop: string, node: Entry, correction: Correction, ending = ''): Lookup {
    const spelling = fromTop.split('/').map(labelOf).join('/') + ending;
    const label = withPath(node.label, correction.typed, spelling || '.');
    // Rows below a file describe its contents, so they are dropped here, or the check would expect a folder.
    const isFolder = this.#past.today.folder(this.#view.folder.inProject + fromTop) !== undefined;
    const row = { ...node, label, children: isFolder ? node.children : undefined } as Entry;
    const lookup = checkRows(this.#view, [row], [this.#view.folder])[0]?.lookups[0] as Lookup;
    // A line break in a name could be written only as an escape, which no author would expect.
    this.isUnsure ||= /\p{Cc}/u.test(fromTop);
    this.isUnsure ||= label === node.label && spelling !== correction.typed.join('/');
    return { ...lookup, correction: leadsNowhere(lookup) ? correction : { ...correction, spelling } };
  }

  #formerFolders(...paths: string[]): Folder[] {
    return [...new Set(paths)].flatMap((path) => this.#past.ever.folder(path) ?? []);
  }
}

export function pathsIn(rows: CheckedRow[]): string[] {
  return flatten(rows).flatMap(({ lookups }) => lookups.flatMap((lookup) => literalPart(lookup)?.path ?? []));
}
