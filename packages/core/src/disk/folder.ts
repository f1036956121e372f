import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withoutBom } from '../lines.ts';
import type { FolderEntry } from '../node/disk.ts';
import { tracksFolder } from '../node/git-index.ts';
import type { Project } from '../node/project.ts';
import { findRepository } from '../node/root.ts';
import { Rules } from './gitignore.ts';
import { labelOf } from './names.ts';

/** The line `path = vendor/lib` of a `.gitmodules`, with or without quotes. */
const SUBMODULE_PATH = /^[ \t]*path[ \t]*=[ \t]*(?:"([^"\r\n]*)"|([^#;\r\n]*))/gim;

/** Lists a folder in place of the disk. It is given the folder's `inProject` path. */
export type Lister = (inProject: string) => FolderEntry[];

/** A folder of the project, with what git knows about it. Nothing is read until it is asked for, and then once. */
export class Folder {
  readonly project: Project;
  /** Absolute. */
  readonly path: string;
  /** From the project root, ending in `/`; empty for the root. */
  readonly inProject: string;
  readonly parent: Folder | undefined;
  readonly isSubmodule: boolean;
  /** The project root, or the nearest submodule: the folder whose `.gitmodules` counts here. */
  readonly #repository: Folder;
  /** Whether `.gitignore` files count here and below. They do not in a folder made by `withIgnored`. */
  readonly #obeysGitignore: boolean;
  readonly #children = new Map<string, Folder>();
  #lister: Lister | undefined;
  #entries: FolderEntry[] | undefined;
  #byLabel: Map<string, FolderEntry> | undefined;
  #byLowerCase: Map<string, string | undefined> | undefined;
  #rules: { all: Rules | undefined } | undefined;
  /** The lines of its own `.gitignore`, without a slash at their start. */
  #ownRules: string[] = [];
  #submodules: Set<string> | undefined;
  #isForeign: boolean | undefined;

  private constructor(project: Project, path: string, inProject: string, parent?: Folder, obeysGitignore = true) {
    this.project = project;
    this.path = path;
    this.inProject = inProject;
    this.parent = parent;
    this.isSubmodule = parent?.hasSubmodule(basename(path)) ?? false;
    this.#repository = parent && !this.isSubmodule ? parent.#repository : this;
    this.#obeysGitignore = obeysGitignore;
    this.#lister = parent ? parent.#lister : undefined;
  }

  /** The folder at an absolute path. Those above it are not listed, so a change beside it rebuilds no page. */
  static at(project: Project, path: string): Folder {
    const { real, names } = project.locate(path);
    const root = new Folder(project, join(real, ...names.map(() => '..')), '');
    return names.reduce((folder, name) => folder.child(name), root);
  }

  /** The project root, with entries from `lister`, such as those of a commit. Ignore rules still come from the disk. */
  static listedBy(project: Project, lister: Lister): Folder {
    const root = Folder.at(project, project.root);
    root.#lister = lister;
    return root;
  }

  /** The folder's name as it is drawn. It is empty for the project root, whose name differs between checkouts. */
  get label(): string {
    return labelOf(this.inProject.slice(this.parent?.inProject.length, -1));
  }

  get root(): Folder {
    return this.parent?.root ?? this;
  }

  /** Whether a `.gitignore` matches this folder or one above it. */
  get isIgnored(): boolean {
    return this.parent?.gitIgnores(this.inProject.slice(this.parent.inProject.length)) ?? false;
  }

  /**
   * Whether this is a worktree or repository inside another repository that does not track it, so that a clone would
   * lack it. Repositories that lie side by side in a plain folder are not foreign.
   */
  get isForeign(): boolean {
    if (this.#isForeign === undefined) {
      const around = !this.isSubmodule && existsSync(join(this.path, '.git')) && findRepository(dirname(this.path));
      this.#isForeign = around ? !tracksFolder(around, this.path) : false;
    }
    return this.#isForeign;
  }

  child(name: string): Folder {
    let child = this.#children.get(name);
    if (!child) {
      child = new Folder(this.project, join(this.path, name), `${this.inProject}${name}/`, this, this.#obeysGitignore);
      this.#children.set(name, child);
    }
    return child;
  }

  /** The same folder with all that is really in it, whatever git ignores. */
  withIgnored(): Folder {
    return new Folder(this.project, this.path, this.inProject, this.parent, false);
  }

  /** A folder that is not on the disk, to ask what git would ignore in it. */
  absent(name: string): Folder {
    const folder = new Folder(
      this.project,
      join(this.path, name),
      `${this.inProject}${name}/`,
      this,
      this.#obeysGitignore,
    );
    folder.#entries = [];
    return folder;
  }

  /** In no set order, ignored ones included. */
  entries(): FolderEntry[] {
    this.#entries ??= this.#lister?.(this.inProject) ?? this.project.list(this.path);
    return this.#entries;
  }

  /** The entries, by their names as they are drawn. */
  byLabel(): Map<string, FolderEntry> {
    this.#byLabel ??= new Map(this.entries().map((entry) => [labelOf(entry.name), entry]));
    return this.#byLabel;
  }

  /** The label that equals this name if letter case is ignored, unless several do. */
  labelInAnyCase(name: string): string | undefined {
    if (!this.#byLowerCase) {
      this.#byLowerCase = new Map();
      for (const label of this.byLabel().keys()) {
        const key = label.toLowerCase();
        this.#byLowerCase.set(key, this.#byLowerCase.has(key) ? undefined : label);
      }
    }
    return this.#byLowerCase.get(name.toLowerCase());
  }

  /** @param path starts in this folder, need not exist, and ends in `/` for a folder. */
  gitIgnores(path: string): boolean {
    return this.#allRules()?.ignores(this.inProject + path) ?? false;
  }

  /**
   * Whether an ignore rule names a path inside this child, as `/logs/*.log` does for `logs`. Such a folder is made when
   * a program runs, so a clone may lack it.
   */
  ignoresBelow(name: string): boolean {
    const path = `${this.inProject}${name}/`;
    for (let folder: Folder | undefined = this; folder && this.#allRules(); folder = folder.parent) {
      const start = path.slice(folder.inProject.length);
      if (folder.#ownRules.some((rule) => rule.startsWith(start) && rule.length > start.length)) return true;
    }
    return false;
  }

  hasSubmodule(name: string): boolean {
    return this.#repository.#submodulePaths().has(`${this.inProject}${name}/`);
  }

  /** The rules of the folders above, then this folder's own. Rules from above do not reach into a submodule. */
  #allRules(): Rules | undefined {
    if (!this.#obeysGitignore) return undefined;
    if (!this.#rules) {
      const above = this.parent && !this.isSubmodule ? this.parent.#allRules() : undefined;
      const own = this.#read('.gitignore');
      this.#ownRules = own?.split('\n').map((line) => line.trim().replace(/^\//, '')) ?? [];
      this.#rules = { all: own === undefined ? above : new Rules(own.split(/\r?\n/), this.inProject, above) };
    }
    return this.#rules.all;
  }

  #submodulePaths(): Set<string> {
    this.#submodules ??= new Set(
      Array.from(this.#read('.gitmodules')?.matchAll(SUBMODULE_PATH) ?? [], ([, quoted, bare = '']) =>
        `${this.inProject}${quoted ?? bare.trim()}/`.replace(/\/\/$/, '/'),
      ),
    );
    return this.#submodules;
  }

  /** Git reads its files as bytes, so a comment in a legacy encoding is no error. */
  #read(name: string): string | undefined {
    const file = join(this.path, name);
    if (this.#lister && !existsSync(file)) return undefined;
    const found = this.#entries
      ? this.#entries.some((entry) => entry.name === name && entry.kind === 'file')
      : lstatSync(file, { throwIfNoEntry: false })?.isFile();
    if (!found && !this.#entries) this.project.dependencies.missing.add(file);
    return found ? withoutBom(String(this.project.readBytes(file))) : undefined;
  }
}
