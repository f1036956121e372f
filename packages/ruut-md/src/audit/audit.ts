import type { RuutError } from '@ruut/core';
import { loadConfig, mainConfigFile, withFlags } from '../config/load.ts';
import type { DocumentOptions } from '../expander/options.ts';
import type { Request } from '../run/job.ts';
import { CHECKS, type CheckName } from './checks/index.ts';
import { selectChecks } from './checks/select.ts';
import { noteOnGap, requireHistory } from './gaps.ts';
import type { Asking } from './git/history.ts';
import { followHeadings } from './mends/headings.ts';
import { auditPage, type PageReport } from './page.ts';
import { type AuditedProject, type Page, Pages } from './pages.ts';
import { WalkedDisk } from './project/walked-disk.ts';
import { ownAddresses } from './references/in-addresses.ts';
import { sideBySide } from './side-by-side.ts';

/** The flags that only the audit has. */
interface AuditFlags {
  fix: boolean;
  paths: boolean;
  select: string[];
}

export interface Audit {
  pages: PageReport[];
  checks: CheckName[];
  fix: boolean;
  /** The warnings that are not about one page. */
  warnings: RuutError[];
  /** Notes on any part of a project's history that could not be read. */
  notes: string[];
  encoding: string | undefined;
}

/** Git is called a few times for each batch, and the pages that wait for its answers are held in memory. */
const PAGES_IN_A_BATCH = 1000;
const NO_ADDRESS =
  "no URL was checked, as the project's address is unknown; add a git remote, or set repository in the config";

/** Checks the pages that were asked for, and with `fix` works out their new text. */
export async function audit(
  request: Request,
  asked: AuditFlags,
  onProgress: (done: number, total: number) => void,
): Promise<Audit> {
  const { root } = request.options;
  const configFile = mainConfigFile(request.config, root);
  const config = configFile === undefined ? undefined : loadConfig(configFile, root, request.config !== undefined);
  const options = withFlags(config, request.options);
  const checks = selectChecks(asked.select, asked.paths, config);
  const settings = { checks, fix: asked.fix, options };
  const needsHistory = checks.some((name) => CHECKS[name].needsHistory);
  const askedBy = whatAsked(asked);

  const finder = new Pages(options, config, new WalkedDisk(), needsHistory);
  const selected = finder.select(request.files);
  const pages: PageReport[] = [];
  const notes: string[] = [];
  for (const project of finder.projects) {
    const { repository } = project;
    if (needsHistory) requireHistory(repository, askedBy);
    const own = selected.filter((page) => page.repository === repository);
    let reports: PageReport[] = [];
    for (let start = 0; start < own.length; start += PAGES_IN_A_BATCH) {
      onProgress(pages.length + start, selected.length);
      const batch = own.slice(start, start + PAGES_IN_A_BATCH).map((page) => auditPage(page, settings));
      reports.push(...(await repository.run(sideBySide(batch))));
    }
    if (reports.some(({ renamedHeadings }) => renamedHeadings?.size))
      reports = await repository.run(withLinksToHeadings(reports, finder.allOf(project), options));
    if (checks.includes('urls') && !(await repository.run(ownAddresses(project)))) notes.push(NO_ADDRESS);
    // Git may have failed while the pages were checked.
    if (needsHistory) requireHistory(repository, askedBy);
    for (const report of reports) pages.push(report);
  }

  // Without git's answers, a renamed file looks deleted, and `--fix` would remove its row.
  const hasFailed = ({ repository }: AuditedProject): boolean => repository.hasFailed;
  notes.push(...finder.projects.flatMap(({ repository }) => noteOnGap(repository, asked.fix) ?? []));
  return {
    pages: finder.projects.some(hasFailed) ? pages.map((page) => ({ ...page, change: undefined })) : pages,
    checks,
    fix: asked.fix,
    warnings: [...(config?.warnings ?? []), ...finder.warnings],
    notes: [...new Set(notes)],
    encoding: options.encoding,
  };
}

/** What chose the checks, in the words of an error. */
function whatAsked({ select, paths }: AuditFlags): string {
  if (select.length > 0) return `--select ${select.join()}`;
  return paths ? '--paths' : "the config's choice of checks";
}

/** Adds the mends of links to headings that a mend has renamed, also in pages that were not asked for. */
function* withLinksToHeadings(reports: PageReport[], all: Page[], options: DocumentOptions): Asking<PageReport[]> {
  const renamed = new Map(reports.map(({ page, renamedHeadings }) => [page.output ?? page.path, renamedHeadings]));
  const asked = new Set(reports.map(({ page }) => page.file));
  const others = all.filter(({ file }) => !asked.has(file)).map((page) => ({ page, outcomes: {}, warnings: [] }));
  const searches = [...reports, ...others].map(function* (report: PageReport) {
    return { ...report, change: yield* followHeadings(report.page, report.change, renamed, options) };
  });
  return yield* sideBySide(searches);
}
