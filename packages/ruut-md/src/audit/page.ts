import { RuutError } from '@ruut/core';
import { decode } from '@ruut/core/internal/disk';
import { Source } from '@ruut/core/internal/text';
import { type DocumentOptions, tagsOf } from '../expander/options.ts';
import type { Write } from '../run/write.ts';
import { applyEdits } from '../text/edits.ts';
import { encode } from '../text/encoding.ts';
import type { Question } from './git/history.ts';
import { isPageIgnored } from './ignored.ts';
import { OpenPage } from './open-page.ts';
import type { Page } from './pages.ts';
import { findDeadPaths, mendingEdits } from './paths/dead.ts';
import { mentionsOf } from './paths/mentions.ts';
import { whyRecord } from './records.ts';
import type { Inquiry } from './side-by-side.ts';
import { auditTrees, type TreeReport, type Unchecked } from './trees/index.ts';

export interface AuditSettings {
  fix: boolean;
  paths: boolean;
  options: DocumentOptions;
}

export interface PageReport {
  trees: TreeReport[];
  /** How many paths of links, inline code and directives were looked for. */
  pathCount: number;
  deadPaths: { finding: RuutError; mended: boolean }[];
  unchecked: Unchecked[];
  warnings: RuutError[];
  /** Set when something was mended. Nothing is written yet. */
  change?: Write;
}

/** Checks the paths and the trees of a page. What cannot be read is a warning. */
export function* auditPage(page: Page, { fix, paths, options }: AuditSettings): Inquiry<Question, PageReport> {
  const { file, project } = page;
  const report: PageReport = { trees: [], pathCount: 0, deadPaths: [], unchecked: [], warnings: [] };
  let outcome = 'this page is not checked';
  try {
    const existing = project.readBytes(file);
    const decoded = decode(existing, file, options.encoding);
    const record = page.isNamed ? undefined : whyRecord(page.path);
    const opened = (text: string): OpenPage => new OpenPage(page, new Source(text, file), tagsOf(options), record);
    let open = opened(decoded.text);
    const isIgnored = isPageIgnored(open.source);
    const reason = isIgnored ? 'it has ruut-ignore-page' : record;
    if (reason) report.unchecked.push({ kind: 'page', place: { file }, reason });
    if (isIgnored) return report;

    // Paths go first. Mending `verify=old` gives a tree its folder back, and its rows are then mended in the same run.
    if (paths) {
      const mentions = mentionsOf(open, options);
      const dead = yield* findDeadPaths(open, mentions);
      report.pathCount = mentions.length;
      report.deadPaths = dead.map(({ finding, edits }) => ({ finding, mended: fix && edits.length > 0 }));
      const edits = mendingEdits(dead);
      if (fix && edits.length > 0) open = opened(applyEdits(decoded.text, edits));
    }

    const { trees, unchecked, problems, edits } = yield* auditTrees(open, options.tree ?? {}, fix);
    report.trees = trees;
    report.unchecked = [...report.unchecked, ...unchecked];
    report.warnings = problems.map((problem) => warning(page, 'this drawing is not checked', problem));

    outcome = 'this page is not mended';
    const text = applyEdits(open.source.text, edits);
    if (text !== decoded.text) report.change = { file, existing, bytes: encode({ ...decoded, text }) };
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    report.warnings.push(warning(page, outcome, error));
  }
  if (!report.change) withdraw(report);
  return report;
}

/** Cancels the mends of a page, so that it is reported as stale and not written. */
export function withdraw(report: PageReport): void {
  delete report.change;
  for (const item of [...report.trees, ...report.deadPaths]) item.mended = false;
}

function warning({ file }: Page, outcome: string, error: RuutError): RuutError {
  return new RuutError(error.code, `${outcome}: ${error.message}`, { ...error, file: error.file ?? file });
}
