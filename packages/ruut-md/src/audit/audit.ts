import type { RuutError } from '@ruut/core';
import { loadConfig, mainConfigFile } from '../config/load.ts';
import type { Request } from '../run/job.ts';
import type { Write } from '../run/write.ts';
import { auditPage, type TreeReport } from './page.ts';
import { Pages } from './pages.ts';
import { WalkedDisk } from './walked-disk.ts';

export interface Audit {
  trees: TreeReport[];
  /** How many drawings show something else. */
  others: number;
  warnings: RuutError[];
  /** The mended pages, which are yet to be written. */
  changes: Write[];
  encoding: string | undefined;
}

/** Checks the drawings of the pages that were asked for, and with `fix` works out their new text. */
export function audit(request: Request, fix: boolean, onProgress: (done: number, total: number) => void): Audit {
  const disk = new WalkedDisk();
  const { root } = request.options;
  const configFile = mainConfigFile(request.config, root);
  const config = configFile === undefined ? undefined : loadConfig(configFile, root, request.config !== undefined);
  const tree = { ...config?.options.tree, ...request.options.tree };
  const options = { ...config?.options, ...request.options, tree };

  // The next `--write` would undo a fix in the output of a template, so the template is audited instead.
  const finder = new Pages(options, disk);
  const pages = finder.select(request.files, new Set(config?.templates.values()));
  const reports = pages.map((page, index) => {
    onProgress(index, pages.length);
    return auditPage(page, options, fix);
  });
  return {
    trees: reports.flatMap(({ trees }) => trees),
    others: reports.reduce((sum, { others }) => sum + others, 0),
    warnings: [...finder.warnings, ...reports.flatMap(({ warnings }) => warnings)],
    changes: reports.flatMap(({ change }) => change ?? []),
    encoding: options.encoding,
  };
}
