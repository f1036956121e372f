// Checks one block: reads its tree, finds its folder, and if a row is suspect, asks the history what the rows meant.
import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { parseMeta } from '@ruut/core/internal/blocks';
import { View } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import { checkTree, flatten, viewAskedFor, type Wording, WrittenTree } from '@ruut/core/internal/rows';
import { Source } from '@ruut/core/internal/text';
import { wordingOfMove } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { pathOf } from '../project/paths.ts';
import { textLeadingTo } from './blocks.ts';
import type { CodeBlock } from './code-block.ts';
import type { Evidence } from './evidence.ts';
import { excusingExamples, whyExample } from './examples.ts';
import { type Following, followRows, isSuspect } from './follow.ts';
import { checkAgainst, type LeftAlone, locate } from './locate.ts';
import { followRoot, locateThen, mayHaveShownAnother, type Then, whenDrawn } from './look-back.ts';
import { goneFilesOf, type Past, pastOf } from './past.ts';
import { readIfTree, seemsToShowFiles } from './recognise.ts';
import type { FollowedTree } from './report.ts';
import { isMisnamed } from './root-name.ts';
import { needsMending, type Rows } from './row.ts';

/** It is `undefined` for a block that is no tree, and a wording for one whose folder is gone. */
export type Outcome = FollowedTree | LeftAlone | Wording | undefined;

/** Checks an ordinary code block, for which we must guess whether it is a tree, and of which folder. */
export function* checkDrawing(block: CodeBlock, open: OpenPage): Asking<Outcome> {
  const tree = readDrawing(new Source(block.body));
  if (!tree || 'reason' in tree) return tree;
  const { page } = open;
  const options = open.options.tree ?? {};
  const located = locate(tree, page.files.folderAt(dirname(page.file)), page.files, options);
  const today = 'reason' in located ? undefined : drawingOf(tree, located.view, located.checked);
  if (today && !hasSuspect(today)) return today;

  const drawing = { tree, options, page: page.path, typed: block.typed() };
  const mayHaveMoved = mayHaveShownAnother(
    drawing,
    yield* today ? pastOf(page) : goneFilesOf(page),
    today?.view.folder,
  );
  if (!today && !mayHaveMoved) return located as LeftAlone;

  const past = yield* pastOf(page);
  const written = yield* whenDrawn(drawing, past);
  const then = written && mayHaveMoved ? locateThen(drawing, past, written) : undefined;
  const checked = then ? yield* inItsFolderNow(tree, then, past, written?.commit) : today;
  if (!checked) return located as LeftAlone;
  if ('problem' in checked) return checked;

  const { view, root } = checked;
  const followed = yield* follow(checked, past, {
    page: page.path,
    commit: written?.commit,
    known: then && pathOf(then.view.folder),
    excuse: (rows) => excusingExamples(tree, view, { root, rows }),
  });
  const isNeverRight = flatten(followed.rows).some(needsMending) && !isExplained(followed);
  const reason = isNeverRight && whyExample(followed, view.folder, textLeadingTo(open.source, block.start));
  if (reason) return { reason };
  const reach = past.history.reach();
  return { ...followed, needsProof: !page.isNamed && (reach === 'part' || (reach === 'all' && isNeverRight)) };
}

/** Checks a `ruut` block, if it names its folder with `verify`. */
export function* checkRuutBlock(block: CodeBlock, meta: string, open: OpenPage): Asking<Outcome> {
  const { options: own, offsets, errors } = parseMeta(meta, block.decode ?? String);
  const options = { ...open.options.tree, ...own };
  const [problem] = offsets.verify === undefined && !/(?:^|\s)verify=/.test(meta) ? [] : errors;
  if (problem) throw new RuutError(problem.code, problem.message, block.placeMeta(problem.offset));
  if (options.verify === undefined || own.dir !== undefined) return undefined;

  const { page } = open;
  const { project } = page.files.root;
  const absolute = (path: string): string => project.resolve(path, dirname(page.file));
  const view = viewAskedFor(page.files.folderAt(absolute(options.verify)), options);
  const check = (text: string, file?: string): Rows & { tree: WrittenTree } => {
    const tree = new WrittenTree(new Source(text, file), options, own);
    return { tree, ...checkTree(view, tree, options.verify) };
  };
  const file = own.file === undefined ? undefined : absolute(own.file);
  const checked: FollowedTree =
    file === undefined
      ? { ...check(block.body), view, recheck: check }
      : { ...check(project.readText(file).text, file), view };
  if (!hasSuspect(checked)) return checked;

  const past = yield* pastOf(page);
  const inPage = { tree: checked.tree, options, page: page.path, typed: block.typed() };
  const written = file === undefined ? yield* whenDrawn(inPage, past) : undefined;
  return yield* follow(checked, past, { page: page.path, commit: written?.commit, excuse: (rows) => rows });
}

function readDrawing(source: Source): WrittenTree | LeftAlone | undefined {
  try {
    return readIfTree(source);
  } catch (error) {
    const isDiagram = error instanceof RuutError && error.code === 'syntax' && !seemsToShowFiles(source);
    if (isDiagram) return { reason: 'it is no tree of files' };
    throw error;
  }
}

function drawingOf(tree: WrittenTree, view: View, rows: Rows): FollowedTree {
  function recheck(text: string): Rows & { tree: WrittenTree } {
    const mended = new WrittenTree(new Source(text), { format: tree.format });
    return { tree: mended, ...checkAgainst(view, mended, rows.root !== undefined) };
  }
  return { ...rows, tree, view, recheck };
}

/** Checks a drawing against the folder that it was written for, wherever that is now. */
function* inItsFolderNow(
  tree: WrittenTree,
  then: Evidence,
  past: Past,
  commit: string | undefined,
): Asking<FollowedTree | Wording> {
  const path = pathOf(then.view.folder);
  const whereabouts = past.today.has(path) ? undefined : yield* past.whereIs(path, commit);
  const now = whereabouts ? whereabouts.to : path;
  const folder = now === undefined ? undefined : past.today.folder(now);
  if (!folder) {
    const problem = `this tree shows the folder ${quote(path)}, which is gone`;
    return { problem, ...(whereabouts && wordingOfMove(whereabouts, past.today.root.path)) };
  }
  const view = new View(folder, then.view.options);
  return drawingOf(tree, view, checkAgainst(view, tree, then.checked.root !== undefined));
}

function* follow(checked: FollowedTree, past: Past, then: Then & Pick<Following, 'excuse'>): Asking<FollowedTree> {
  const { view, root } = checked;
  const renamed = yield* followRoot(root, view.folder, past, then);
  const folder = then.known ?? renamed?.from ?? pathOf(view.folder);
  const mayBeStale = renamed !== undefined || flatten(checked.rows).some(isSuspect);
  const rows = mayBeStale ? yield* followRows(checked, { ...then, past, view, folder }) : checked.rows;
  return { ...checked, rows, renamedRoot: renamed?.correction, knowsMoves: past.history.reach() === 'all' };
}

function hasSuspect({ root, rows, view }: FollowedTree): boolean {
  return flatten(rows).some(isSuspect) || isMisnamed(root, view.folder);
}

/** Whether the history shows that a stale row, or the root, once meant a real entry. */
function isExplained({ renamedRoot, rows }: Rows): boolean {
  return renamedRoot !== undefined || flatten(rows).some(({ lookups }) => lookups.some((it) => it.whereabouts));
}
