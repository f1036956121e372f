import { RuutError, type TreeOptions } from '@ruut/core';
import type { CheckedTree } from '@ruut/core/internal/audit';
import { metaOf } from '@ruut/core/internal/blocks';
import type { Place } from '@ruut/core/internal/errors';
import type { Edit } from '../text/edits.ts';
import { blocksOf } from './blocks.ts';
import type { OpenPage, PageBlock } from './open-page.ts';

/** A tree that was checked. */
export interface TreeReport {
  /** Where its block starts. */
  place: Place;
  /** Absent when its folder is gone. */
  folder: string | undefined;
  findings: RuutError[];
  mended: boolean;
}

/** A page or a block that was not checked, on purpose. */
export interface Unchecked {
  kind: 'drawing' | 'block' | 'page';
  place: Place;
  reason: string;
}

/** The trees of a page, checked against today's files. */
export interface PageTrees {
  /** The paths whose fates `report` needs. */
  gonePaths: string[];
  unchecked: Unchecked[];
  /** Why drawings could not be read. */
  problems: RuutError[];
  report(fix: boolean): { trees: TreeReport[]; edits: Edit[] };
}

export function checkTrees(open: OpenPage, defaults: TreeOptions): PageTrees {
  const { auditor, file } = open.page;
  const checked: [PageBlock, CheckedTree | RuutError][] = [];
  const unchecked: Unchecked[] = [];
  const problems: RuutError[] = [];

  for (const block of open.record && !open.source.text.includes('verify') ? [] : blocksOf(open)) {
    if (open.record && metaOf(block.info) === undefined) continue;
    if (open.isIgnored(block.start)) {
      unchecked.push({ kind: 'block', place: block.placeMeta(), reason: 'ruut-ignore is above it' });
      continue;
    }
    try {
      const result = auditor.check(block, file, defaults);
      if (result && 'reason' in result) unchecked.push({ kind: 'drawing', place: block.placeMeta(), ...result });
      else if (result) checked.push([block, result]);
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      if (error.code === 'missing') checked.push([block, error]);
      else problems.push(error);
    }
  }

  function report(fix: boolean): { trees: TreeReport[]; edits: Edit[] } {
    const edits: Edit[][] = [];
    const trees = checked.map(([block, tree]) => {
      const place = block.placeMeta();
      if (tree instanceof RuutError) return { place, folder: undefined, findings: [tree], mended: false };
      const { folder, findings, mend } = tree.report();
      const lines = fix && findings.length > 0 ? mend() : undefined;
      const own = lines && block.editsFor(lines);
      edits.push(own ?? []);
      return { place, folder, findings, mended: own !== undefined };
    });
    return { trees, edits: edits.flat() };
  }

  const gonePaths = checked.flatMap(([, tree]) => (tree instanceof RuutError ? [] : tree.gonePaths));
  return { gonePaths, unchecked, problems, report };
}
