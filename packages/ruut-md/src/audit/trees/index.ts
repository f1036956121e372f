import { RuutError } from '@ruut/core';
import { metaOf } from '@ruut/core/internal/blocks';
import { type Place, placed } from '@ruut/core/internal/errors';
import type { Edit } from '../../text/edits.ts';
import type { Finding } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import type { OpenPage } from '../open-page.ts';
import { sideBySide } from '../side-by-side.ts';
import { blocksOf } from './blocks.ts';
import { checkDrawing, checkRuutBlock } from './check.ts';
import type { CodeBlock } from './code-block.ts';
import { type FollowedTree, findingsOf, mendOf } from './report.ts';

/** A tree that was checked. */
export interface TreeReport {
  /** Where its block starts. */
  place: Place;
  /** Absent when its folder is gone. */
  folder: string | undefined;
  /** Each one that is mended has all the edits of the tree. */
  findings: Finding[];
  /** Why `--fix` left some of its rows, or all, as they are. */
  obstacle?: string | undefined;
}

/** A page or a block that was not checked, on purpose. */
export interface Unchecked {
  kind: 'drawing' | 'block' | 'page';
  place: Place;
  reason: string;
}

export interface PageTrees {
  trees: TreeReport[];
  unchecked: Unchecked[];
  /** Why drawings could not be read. */
  problems: RuutError[];
  edits: Edit[];
}

/** Checks the drawings of a page, and with `fix` works out the edits that mend them. */
export function* auditTrees(open: OpenPage, fix: boolean): Asking<PageTrees> {
  const blocks = open.record && !open.source.text.includes('verify') ? [] : blocksOf(open);
  const parts = yield* sideBySide(
    blocks
      .filter(({ info }) => !open.record || metaOf(info) !== undefined)
      .map((block) => auditBlock(block, open, fix)),
  );
  return {
    trees: parts.flatMap(({ trees = [] }) => trees),
    unchecked: parts.flatMap(({ unchecked = [] }) => unchecked),
    problems: parts.flatMap(({ problems = [] }) => problems),
    edits: parts.flatMap(({ edits = [] }) => edits),
  };
}

function* auditBlock(block: CodeBlock, open: OpenPage, fix: boolean): Asking<Partial<PageTrees>> {
  if (open.isIgnored(block.start))
    return { unchecked: [{ kind: 'block', place: block.placeMeta(), reason: 'ruut-ignore is above it' }] };
  const withoutFolder = (finding: Finding): Partial<PageTrees> => ({
    trees: [{ place: block.placeMeta(), folder: undefined, findings: [finding] }],
  });
  try {
    const meta = metaOf(block.info);
    const outcome = yield* meta === undefined ? checkDrawing(block, open) : checkRuutBlock(block, meta, open);
    if (!outcome) return {};
    const place = block.placeMeta();
    if ('reason' in outcome) return { unchecked: [{ kind: 'drawing', place, reason: outcome.reason }] };
    return 'problem' in outcome ? withoutFolder({ ...outcome, place, edits: [] }) : report(block, outcome, open, fix);
  } catch (error) {
    const problem = placed(error, () => block.placeMeta());
    const place = problem.file ? problem : block.placeBody(problem);
    if (problem.code === 'missing') return withoutFolder({ problem: problem.message, place, edits: [] });
    return { problems: [new RuutError(problem.code, problem.message, place)] };
  }
}

function report(block: CodeBlock, followed: FollowedTree, { page }: OpenPage, fix: boolean): Partial<PageTrees> {
  const { tree, view } = followed;
  const found = findingsOf(followed, page.files);
  const { lines, addsRows = false, spared, obstacle } = fix && found.length > 0 ? mendOf(followed) : {};
  const written = lines ? block.editsFor(lines, addsRows) : [];
  const edits = typeof written === 'string' ? [] : written;
  const findings = found.map(({ node, ...wording }) => {
    const place = tree.source.placeAt(tree.offsetOf(node));
    return { ...wording, place: place.file ? place : block.placeBody(place), edits: spared?.has(node) ? [] : edits };
  });
  const why = typeof written === 'string' ? written : obstacle;
  return { trees: [{ place: block.placeMeta(), folder: view.folder.path, findings, obstacle: why }], edits };
}
