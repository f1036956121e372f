import type { RuutError } from '@ruut/core';
import { loadConfig, mainConfigFile, withFlags } from '../config/load.ts';
import type { Request } from '../run/job.ts';
import { noteOnGap, requireHistory } from './gaps.ts';
import { auditPage, type PageReport, withdraw } from './page.ts';
import { type AuditedProject, Pages } from './pages.ts';
import { WalkedDisk } from './project/walked-disk.ts';
import { runToEnd, sideBySide } from './side-by-side.ts';

export interface Audit {
  pages: PageReport[];
  /** Whether paths were checked too. */
  paths: boolean;
  /** The warnings that are not about one page. */
  warnings: RuutError[];
  /** Notes on any part of a project's history that could not be read. */
  notes: string[];
  encoding: string | undefined;
}

/** Git is called a few times for each batch, and the pages that wait for its answers are held in memory. */
const PAGES_IN_A_BATCH = 1000;

/** Checks the pages that were asked for, and with `fix` works out their new text. */
export function audit(
  request: Request,
  asked: { fix: boolean; paths: boolean },
  onProgress: (done: number, total: number) => void,
): Audit {
  const { root } = request.options;
  const configFile = mainConfigFile(request.config, root);
  const config = configFile === undefined ? undefined : loadConfig(configFile, root, request.config !== undefined);
  const options = withFlags(config, request.options);
  const settings = { fix: asked.fix, paths: asked.paths || config?.auditsPaths === true, options };

  // The next `--write` would undo a fix in the output of a template, so the template is audited instead.
  const finder = new Pages(options, new WalkedDisk());
  const selected = finder.select(request.files, new Set(config?.templates.values()));
  const pages: PageReport[] = [];
  for (const { repository } of finder.projects) {
    if (settings.paths) requireHistory(repository);
    const own = selected.filter((page) => page.repository === repository);
    for (let start = 0; start < own.length; start += PAGES_IN_A_BATCH) {
      onProgress(pages.length, selected.length);
      const batch = own.slice(start, start + PAGES_IN_A_BATCH).map((page) => auditPage(page, settings));
      pages.push(...runToEnd(sideBySide(batch), (questions) => repository.prepare(questions)));
    }
    // Git may have failed while the pages were checked.
    if (settings.paths) requireHistory(repository);
  }

  // Without git's answers, a renamed file looks deleted, and `--fix` would remove its row.
  const hasFailed = ({ repository }: AuditedProject): boolean => repository.gap?.kind === 'failure';
  if (finder.projects.some(hasFailed)) for (const page of pages) withdraw(page);
  const notes = finder.projects.flatMap(({ repository }) => noteOnGap(repository, asked.fix) ?? []);
  return {
    pages,
    paths: settings.paths,
    warnings: [...(config?.warnings ?? []), ...finder.warnings],
    notes: [...new Set(notes)],
    encoding: options.encoding,
  };
}
