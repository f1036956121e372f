import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import type { Audited, Auditor } from '@ruut/core/internal/audit';
import { decode } from '@ruut/core/internal/disk';
import type { Place } from '@ruut/core/internal/errors';
import { Source } from '@ruut/core/internal/text';
import type { Project } from '@ruut/core/node';
import { type ExpandOptions, tagsOf } from '../expander/options.ts';
import type { Write } from '../run/write.ts';
import { applyEdits, type Edit } from '../text/edits.ts';
import { encode } from '../text/encoding.ts';
import { blocksOf, editsOf, type PageBlock } from './blocks.ts';

/** A page, and what checks the drawings of its project. */
export interface Page {
  /** The real path. */
  file: string;
  project: Project;
  auditor: Auditor;
}

/** A tree that was checked. */
export interface TreeReport {
  /** Where its block starts. */
  place: Place;
  /** Absent when the folder that `verify` names is gone. */
  folder: string | undefined;
  findings: RuutError[];
  mended: boolean;
}

export interface PageReport {
  trees: TreeReport[];
  /** How many drawings show something else. */
  others: number;
  warnings: RuutError[];
  /** Set when something was mended. Nothing is written yet. */
  change?: Write;
}

/** A new line such as a file called "```" would end the block. */
const CLOSES_FENCE = /^\s*(?:`{3,}|~{3,})\s*$/;

/** Checks each drawing of a page. What cannot be read is a warning. */
export function auditPage({ file, project, auditor }: Page, options: ExpandOptions, fix: boolean): PageReport {
  const report: PageReport = { trees: [], others: 0, warnings: [] };
  const edits: Edit[] = [];

  function warn(error: unknown, outcome: string): void {
    if (!(error instanceof RuutError)) throw error;
    report.warnings.push(
      new RuutError(error.code, `${outcome}: ${error.message}`, { ...error, file: error.file ?? file }),
    );
  }

  function mend(source: Source, block: PageBlock, audited: Audited): boolean {
    const lines = audited.mend();
    if (!lines || lines.flat().some((line) => CLOSES_FENCE.test(line))) return false;
    for (const edit of editsOf(source, block, lines)) edits.push(edit);
    return true;
  }

  function check(source: Source, block: PageBlock): void {
    try {
      const audited = auditor.audit(block, dirname(file), options.tree ?? {});
      if (audited === 'other') report.others++;
      if (typeof audited !== 'object') return;
      const { folder, findings } = audited;
      const mended = fix && findings.length > 0 && mend(source, block, audited);
      report.trees.push({ place: block.placeMeta(), folder, findings, mended });
    } catch (error) {
      if (error instanceof RuutError && error.code === 'missing')
        report.trees.push({ place: block.placeMeta(), folder: undefined, findings: [error], mended: false });
      else warn(error, 'this drawing is not checked');
    }
  }

  try {
    const existing = project.readBytes(file);
    const decoded = decode(existing, file, options.encoding);
    const source = new Source(decoded.text, file);
    for (const block of blocksOf(source, tagsOf(options))) check(source, block);
    if (edits.length > 0)
      report.change = { file, existing, bytes: encode({ ...decoded, text: applyEdits(source.text, edits) }) };
  } catch (error) {
    warn(error, edits.length > 0 ? 'this page is not mended' : 'this page is not checked');
    for (const tree of report.trees) tree.mended = false;
  }
  return report;
}
