import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { RuutError } from '@ruut/core';
import { Auditor } from '@ruut/core/internal/audit';
import type { Disk } from '@ruut/core/internal/disk';
import { displayPath, quote } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import type { ExpandOptions } from '../expander/options.ts';
import { selectFiles } from '../run/files/select.ts';
import { confineToWorkingProject } from '../run/locate.ts';
import { isMarkdown } from '../text/file-types.ts';
import type { Page } from './page.ts';

/** Where Docusaurus keeps the docs of past releases, and their translations. Those describe the project as it was. */
const OLD_VERSION = /(?:^|\/)(?:\w[\w-]*_)?versioned_docs\/|\/docusaurus-plugin-content-docs[^/]*\/version-/;

/** Finds the pages to audit. Each project that they are in is walked once. */
export class Pages {
  readonly warnings: RuutError[] = [];
  readonly #options: ExpandOptions;
  readonly #disk: Disk;
  readonly #auditors = new Map<string, Auditor>();

  constructor(options: ExpandOptions, disk: Disk) {
    this.#options = options;
    this.#disk = disk;
  }

  /**
   * The pages that files, folders, globs and `!pattern`s stand for, in order. With none, the whole project's.
   *
   * @param generated are left out, as what git ignores is, unless they are named themselves.
   */
  select(patterns: string[], generated: Set<string>): Page[] {
    const project = this.#projectAt(process.cwd());
    const exclusions = patterns.filter((typed) => typed.startsWith('!'));
    const wanted = patterns.filter((typed) => !typed.startsWith('!'));
    const origin = { resolve, project, file: undefined, searched: new Set<string>(), warnings: this.warnings };

    const pages = (wanted.length > 0 ? wanted : [project.root]).flatMap((typed) => {
      if (existsSync(typed) && statSync(typed).isDirectory()) {
        const all = this.#pagesIn(resolve(typed)).filter(({ file }) => !generated.has(file));
        if (exclusions.length === 0) return all;
        const kept = new Set(
          selectFiles([...all.map(({ file }) => file), ...exclusions], origin).map(({ file }) => file),
        );
        return all.filter(({ file }) => kept.has(file));
      }
      return selectFiles([typed, ...exclusions], origin).flatMap(({ file, named }) => {
        if (!existsSync(file)) throw new RuutError('missing', `there is no file or folder ${quote(typed)}`);
        const page = this.#page(file);
        return named || (isMarkdown(file) && !generated.has(page.file) && page.auditor.isCloned(page.file)) ? page : [];
      });
    });
    for (const { unreadable } of this.#auditors.values()) this.warnings.push(...unreadable);
    return [...new Map(pages.map((page) => [page.file, page])).values()];
  }

  #pagesIn(folder: string): Page[] {
    const project = this.#projectAt(folder);
    const auditor = this.#auditorOf(project);
    const top = project.confine(folder);
    const isCurrent = (file: string): boolean => !OLD_VERSION.test(relative(top, file).replaceAll(sep, '/'));
    const files = auditor.files(folder, isMarkdown).filter(isCurrent).sort();
    if (files.length > 0) return files.map((file) => ({ file, project, auditor }));
    throw new RuutError(
      'missing',
      `there is no Markdown page in ${quote(displayPath(folder))} that git does not ignore`,
    );
  }

  #page(file: string): Page {
    const project = this.#projectAt(dirname(file));
    return { file: project.confine(file), project, auditor: this.#auditorOf(project) };
  }

  #auditorOf(project: Project): Auditor {
    const auditor = this.#auditors.get(project.root) ?? new Auditor(project);
    this.#auditors.set(project.root, auditor);
    return auditor;
  }

  #projectAt(folder: string): Project {
    const { root, encoding } = this.#options;
    confineToWorkingProject(folder, root, this.#disk);
    return new Project(folder, { root, encoding, disk: this.#disk });
  }
}
