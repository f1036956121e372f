// Audits many pages side by side, so that git is asked about all their paths at once.
import { RuutError } from '@ruut/core';
import { whyRecord } from '@ruut/core/internal/audit';
import { decode } from '@ruut/core/internal/disk';
import { Source } from '@ruut/core/internal/text';
import { type DocumentOptions, tagsOf } from '../expander/options.ts';
import type { Write } from '../run/write.ts';
import { applyEdits, type Edit } from '../text/edits.ts';
import { encode } from '../text/encoding.ts';
import { isPageIgnored } from './ignored.ts';
import { OpenPage } from './open-page.ts';
import type { Page } from './pages.ts';
import { type DeadPath, findDeadPaths } from './paths/dead.ts';
import { mentionsOf } from './paths/mentions.ts';
import { checkTrees, type TreeReport, type Unchecked } from './trees.ts';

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

/** A page on its way through the audit. */
interface Work {
  /** With the edits so far. */
  open: OpenPage;
  report: PageReport;
  /** Its new bytes, given its new text. Nothing if that is the old one. */
  changeFor(text: string): Write | undefined;
}

/** @param pages are of one project. */
export function auditPages(pages: Page[], settings: AuditSettings): PageReport[] {
  const { fix, options } = settings;
  const reports = pages.map(
    (): PageReport => ({ trees: [], pathCount: 0, deadPaths: [], unchecked: [], warnings: [] }),
  );
  let works = pages.flatMap((page, index) => {
    const report = reports[index] as PageReport;
    return orWarn(page, report, 'checked', () => begin(page, report, options)) ?? [];
  });

  function each<T>(step: (work: Work) => T): [Work, T][] {
    const done = works.flatMap((work): [Work, T][] => {
      const result = orWarn(work.open.page, work.report, 'checked', () => [step(work)] as const);
      return result ? [[work, result[0]]] : [];
    });
    works = done.map(([work]) => work);
    return done;
  }

  // Paths go first. Mending `verify=old` gives a tree its folder back, and its rows are then mended in the same run.
  if (settings.paths) {
    const mentioned = each(({ open }) => mentionsOf(open, options));
    const dead = findDeadPaths(mentioned.map(([{ open }, mentions]) => ({ open, mentions })));
    for (const [index, [work, mentions]] of mentioned.entries()) {
      const own = dead[index] as DeadPath[];
      work.report.pathCount = mentions.length;
      work.report.deadPaths = own.map(({ finding, edits }) => ({ finding, mended: fix && edits.length > 0 }));
      if (fix)
        work.open = edited(
          work.open,
          own.flatMap(({ edits }) => edits),
          options,
        );
    }
  }

  const checked = each(({ open }) => checkTrees(open, options.tree ?? {}));
  pages[0]?.repository.fatesOf(checked.flatMap(([, { gonePaths }]) => gonePaths));
  for (const [{ open, report, changeFor }, { unchecked, problems, report: reportTrees }] of checked) {
    for (const item of unchecked) report.unchecked.push(item);
    for (const problem of problems) report.warnings.push(warning(open.page, 'this drawing is not checked', problem));
    const { trees, edits } = orWarn(open.page, report, 'checked', () => reportTrees(fix)) ?? { trees: [], edits: [] };
    report.trees = trees;
    const change = orWarn(open.page, report, 'mended', () => changeFor(applyEdits(open.source.text, edits)));
    if (change) report.change = change;
  }
  for (const report of reports) if (!report.change) withdraw(report);
  return reports;
}

/** Takes back the mends of a page. */
export function withdraw(report: PageReport): void {
  delete report.change;
  for (const item of [...report.trees, ...report.deadPaths]) item.mended = false;
}

function begin(page: Page, report: PageReport, options: DocumentOptions): Work | undefined {
  const { file, project } = page;
  const existing = project.readBytes(file);
  const decoded = decode(existing, file, options.encoding);
  const source = new Source(decoded.text, file);
  const isIgnored = isPageIgnored(source);
  const record = page.isNamed ? undefined : whyRecord(page.path);
  const reason = isIgnored ? 'it has ruut-ignore-page' : record;
  if (reason) report.unchecked.push({ kind: 'page', place: { file }, reason });
  if (isIgnored) return undefined;
  return {
    open: new OpenPage(page, source, tagsOf(options), record),
    report,
    changeFor: (text) => (text === decoded.text ? undefined : { file, existing, bytes: encode({ ...decoded, text }) }),
  };
}

function edited(open: OpenPage, edits: Edit[], options: DocumentOptions): OpenPage {
  if (edits.length === 0) return open;
  const source = new Source(applyEdits(open.source.text, edits), open.page.file);
  return new OpenPage(open.page, source, tagsOf(options), open.record);
}

/** What is wrong with one page is a warning, and the audit goes on. */
function orWarn<T>(page: Page, report: PageReport, verb: 'checked' | 'mended', step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    report.warnings.push(warning(page, `this page is not ${verb}`, error));
    return undefined;
  }
}

function warning({ file }: Page, outcome: string, error: RuutError): RuutError {
  return new RuutError(error.code, `${outcome}: ${error.message}`, { ...error, file: error.file ?? file });
}
