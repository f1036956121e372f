import { RuutError } from '@ruut/core';
import { decode } from '@ruut/core/internal/disk';
import { Source } from '@ruut/core/internal/text';
import type { DocumentOptions } from '../expander/options.ts';
import type { Write } from '../run/write.ts';
import { applyEdits } from '../text/edits.ts';
import { encode } from '../text/encoding.ts';
import type { Outcome } from './checks/check.ts';
import { CHECKS, type CheckName } from './checks/index.ts';
import type { Asking } from './git/history.ts';
import { isPageIgnored } from './ignored.ts';
import { type RenamedHeadings, renamedHeadings } from './mends/headings.ts';
import { OpenPage } from './open-page.ts';
import type { Page } from './pages.ts';
import type { Unchecked } from './trees/index.ts';

export interface AuditSettings {
  checks: CheckName[];
  fix: boolean;
  options: DocumentOptions;
}

export interface PageReport {
  page: Page;
  outcomes: Partial<Record<CheckName, Outcome>>;
  /** Set if the page was skipped. */
  skipped?: Unchecked;
  warnings: RuutError[];
  /** Set if something was mended. Nothing is written yet. */
  change?: Write | undefined;
  renamedHeadings?: RenamedHeadings;
}

/** Runs the checks on a page. What cannot be read is a warning. */
export function* auditPage(page: Page, { checks, fix, options }: AuditSettings): Asking<PageReport> {
  const { file, project } = page;
  const report: PageReport = { page, outcomes: {}, warnings: [] };
  let consequence = 'this page is not checked';
  try {
    const existing = project.readBytes(file);
    const decoded = decode(existing, file, options.encoding);
    const typed = new OpenPage(page, new Source(decoded.text, file), options);
    let open = typed;
    const isIgnored = isPageIgnored(open.source);
    const reason = isIgnored ? 'it has ruut-ignore-page' : open.record;
    if (reason) report.skipped = { kind: 'page', place: { file }, reason };
    if (isIgnored) return report;

    for (const name of checks.toReversed()) {
      const outcome = yield* CHECKS[name].run(open, fix);
      const { edits, problems = [] } = outcome;
      report.outcomes[name] = outcome;
      report.warnings.push(...problems.map((problem) => warning(page, 'this drawing is not checked', problem)));
      if (fix && edits.length > 0)
        open = new OpenPage(page, new Source(applyEdits(open.source.text, edits), file), options);
    }

    consequence = 'this page is not mended';
    const { text } = open.source;
    if (text === decoded.text) return report;
    if (page.repository.hasConflict(page.path))
      throw new RuutError('file', 'it has a conflict; resolve that, and run git add');
    report.renamedHeadings = renamedHeadings(typed, open);
    report.change = { file, existing, bytes: encode({ ...decoded, text }) };
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    report.warnings.push(warning(page, consequence, error));
  }
  return report;
}

function warning({ file }: Page, consequence: string, error: RuutError): RuutError {
  return new RuutError(error.code, `${consequence}: ${error.message}`, { ...error, file: error.file ?? file });
}
