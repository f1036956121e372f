import { RuutError, type TreeOptions } from '@ruut/core';
import { metaOf } from '@ruut/core/internal/blocks';
import type { Place } from '@ruut/core/internal/errors';
import type { Edit } from '../../text/edits.ts';
import { type Finding, messageOf } from '../finding.ts';
import type { Question } from '../git/history.ts';
import type { OpenPage, PageBlock } from '../open-page.ts';
import { type Inquiry, sideBySide } from '../side-by-side.ts';
import { blocksOf } from './blocks.ts';

/** A tree that was checked. */
export interface TreeReport {
  /** Where its block starts. */
  place: Place;
  /** Absent when its folder is gone. */
  folder: string | undefined;
  findings: RuutError[];
  /** The findings as data. The first has all the edits of the tree. */
  details: Finding[];
  mended: boolean;
  /** Why `--fix` left it as it is. */
  obstacle?: string;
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
export function* auditTrees(open: OpenPage, defaults: TreeOptions, fix: boolean): Inquiry<Question, PageTrees> {
  const { auditor, file } = open.page;

  function* auditBlock(block: PageBlock): Inquiry<Question, Partial<PageTrees>> {
    if (open.isIgnored(block.start))
      return { unchecked: [{ kind: 'block', place: block.placeMeta(), reason: 'ruut-ignore is above it' }] };
    try {
      const result = yield* auditor.audit(block, file, defaults);
      if (!result) return {};
      const place = block.placeMeta();
      if ('reason' in result) return { unchecked: [{ kind: 'drawing', place, reason: result.reason }] };
      const { folder, findings: details, addsRows, mend } = result;
      const findings = details.map((it) => new RuutError('missing', messageOf(it), it.place));
      const tree = { place, folder, findings, details, mended: false };
      if (!fix || findings.length === 0) return { trees: [tree] };
      const lines = mend();
      const edits = typeof lines === 'string' ? lines : block.editsFor(lines, addsRows);
      return typeof edits === 'string'
        ? { trees: [{ ...tree, obstacle: edits }] }
        : {
            trees: [
              { ...tree, details: details.map((it, index) => (index === 0 ? { ...it, edits } : it)), mended: true },
            ],
            edits,
          };
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      if (error.code !== 'missing') return { problems: [error] };
      const { file, line, column } = error;
      const details = [{ problem: error.message, place: { file, line, column }, edits: [] }];
      return { trees: [{ place: block.placeMeta(), folder: undefined, findings: [error], details, mended: false }] };
    }
  }

  const blocks = open.record && !open.source.text.includes('verify') ? [] : blocksOf(open);
  const parts = yield* sideBySide(
    blocks.filter(({ info }) => !open.record || metaOf(info) !== undefined).map(auditBlock),
  );
  return {
    trees: parts.flatMap(({ trees = [] }) => trees),
    unchecked: parts.flatMap(({ unchecked = [] }) => unchecked),
    problems: parts.flatMap(({ problems = [] }) => problems),
    edits: parts.flatMap(({ edits = [] }) => edits),
  };
}
