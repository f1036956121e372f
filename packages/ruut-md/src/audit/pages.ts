import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Disk, withSlashes } from '@ruut/core/internal/disk';
import { displayPath, quote } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import type { Config } from '../config/read.ts';
import type { ExpandOptions } from '../expander/options.ts';
import { selectFiles } from '../run/files/select.ts';
import { confineToWorkingProject } from '../run/locate.ts';
import { isMarkdown } from '../text/file-types.ts';
import { AnchorHistory } from './anchors/follow.ts';
import { Repository } from './git/repository.ts';
import { ProjectFiles } from './project/files.ts';
import { Sites } from './sites/sites.ts';

/** A project that has pages to audit. Its files are listed once, and its history is read once. */
export interface AuditedProject {
  project: Project;
  files: ProjectFiles;
  repository: Repository;
  sites: Sites;
  anchors: AnchorHistory;
  /** The address of its repository, if the config gives one. */
  address: string | undefined;
}

export interface Page extends AuditedProject {
  /** The real path. */
  file: string;
  /** From the project root, with `/`. */
  path: string;
  /** If it is a template, the path of the file that it makes. */
  output: string | undefined;
  /** Whether the user named this very file. */
  isNamed: boolean;
}

/** Where Docusaurus keeps the docs of past releases, and their translations. Those describe the project as it was. */
const OLD_VERSION = /(?:^|\/)(?:\w[\w-]*_)?versioned_docs\/|\/docusaurus-plugin-content-docs[^/]*\/version-/;

/** Finds the pages to audit. Each project that they are in is walked once. */
export class Pages {
  readonly warnings: RuutError[] = [];
  readonly #options: ExpandOptions;
  readonly #config: Config | undefined;
  readonly #disk: Disk;
  readonly #needsHistory: boolean;
  readonly #projects = new Map<string, AuditedProject>();

  constructor(options: ExpandOptions, config: Config | undefined, disk: Disk, needsHistory: boolean) {
    this.#needsHistory = needsHistory;
    this.#config = config;
    this.#options = options;
    this.#disk = disk;
  }

  /** The projects of the pages that have been selected. */
  get projects(): AuditedProject[] {
    return [...this.#projects.values()];
  }

  /**
   * The pages that files, folders, globs and `!pattern`s stand for, in order. With none, the whole project's.
   * Unless they are named, it leaves out what git ignores, and the outputs of templates, where `--write` would undo a mend.
   */
  select(patterns: string[]): Page[] {
    const generated = new Set(this.#config?.templates.values());
    const project = this.#projectAt(process.cwd());
    const exclusions = patterns.filter((typed) => typed.startsWith('!'));
    const wanted = patterns.filter((typed) => !typed.startsWith('!'));
    const origin = { resolve, project, file: undefined, searched: new Set<string>(), warnings: this.warnings };

    const pages = (wanted.length > 0 ? wanted : [project.root]).flatMap((typed) => {
      if (existsSync(typed) && statSync(typed).isDirectory()) {
        const found = this.#pagesIn(resolve(typed));
        if (found.length === 0) {
          const folder = quote(displayPath(resolve(typed)));
          throw new RuutError('missing', `there is no Markdown page in ${folder} that git does not ignore`);
        }
        const all = found.filter(({ file }) => !generated.has(file));
        if (exclusions.length === 0) return all;
        const kept = new Set(
          selectFiles([...all.map(({ file }) => file), ...exclusions], origin).map(({ file }) => file),
        );
        return all.filter(({ file }) => kept.has(file));
      }
      return selectFiles([typed, ...exclusions], origin).flatMap(({ file, named }) => {
        if (!existsSync(file)) throw new RuutError('missing', `there is no file or folder ${quote(typed)}`);
        const page = this.#page(file, named);
        return named || (isMarkdown(file) && !generated.has(page.file) && page.files.isCloned(page.file)) ? page : [];
      });
    });
    for (const { files } of this.projects) this.warnings.push(...files.index.unreadable);
    // A page that is both named and found counts as named.
    return [
      ...new Map([...pages, ...pages.filter(({ isNamed }) => isNamed)].map((page) => [page.file, page])).values(),
    ];
  }

  /** Every page of a project that `select` would find by itself. */
  allOf({ project }: AuditedProject): Page[] {
    const generated = new Set(this.#config?.templates.values());
    return this.#pagesIn(project.root).filter(({ file }) => !generated.has(file));
  }

  #pagesIn(folder: string): Page[] {
    const project = this.#projectAt(folder);
    const audited = this.#audited(project);
    const top = project.confine(folder);
    const isCurrent = (file: string): boolean => !OLD_VERSION.test(withSlashes(relative(top, file)));
    const leftOut = new Set(audited.repository.filesLeftOut.map((path) => join(audited.files.root.path, path)));
    const isOnDisk = (file: string): boolean => !leftOut.has(file) || existsSync(file);
    const files = audited.files.filesIn(folder, isMarkdown).filter(isCurrent).filter(isOnDisk).sort();
    return files.map((file) => this.#pageOf(audited, file, false));
  }

  #page(file: string, isNamed: boolean): Page {
    const project = this.#projectAt(dirname(file));
    return this.#pageOf(this.#audited(project), project.confine(file), isNamed);
  }

  #pageOf(audited: AuditedProject, file: string, isNamed: boolean): Page {
    const pathOf = (absolute: string): string => withSlashes(relative(audited.files.root.path, absolute));
    const output = this.#config?.templates.get(file);
    return { ...audited, file, isNamed, path: pathOf(file), output: output && pathOf(output) };
  }

  #audited(project: Project): AuditedProject {
    const audited = this.#projects.get(project.root) ?? openProject(project, this.#config?.repository);
    this.#projects.set(project.root, audited);
    // Git then works while the project is walked.
    if (this.#needsHistory) audited.repository.start();
    return audited;
  }

  #projectAt(folder: string): Project {
    const { root, encoding } = this.#options;
    confineToWorkingProject(folder, root, this.#disk);
    return new Project(folder, { root, encoding, disk: this.#disk });
  }
}

function openProject(project: Project, address: string | undefined): AuditedProject {
  const onDisk = ProjectFiles.onDisk(project);
  const repository = new Repository(onDisk.root.path, (path) => files.has(path));
  const files: ProjectFiles = repository.filesLeftOut.length > 0 ? onDisk.with(repository.filesLeftOut) : onDisk;
  const sites = new Sites(files);
  return { project, files, repository, sites, anchors: new AnchorHistory(files, sites, repository), address };
}
