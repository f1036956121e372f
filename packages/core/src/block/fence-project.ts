// The disk as the fences of a host's page read it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RuutError } from '../error.ts';
import { Disk } from '../node/disk.ts';
import type { Decoded } from '../node/encoding.ts';
import { namesBelow } from '../node/paths.ts';
import { type Dependencies, Project, type ProjectOptions } from '../node/project.ts';
import type { Root } from '../node/root.ts';
import type { Page } from './draw.ts';
import { candidateAt, type PickStart } from './start.ts';

/**
 * Returns the host's working folder, such as remark's `cwd`, if it should be the project root. That is so when no
 * `.git` marks a root, and the one that `Project` would fall back on does not contain `cwd`.
 */
export function cwdAsRoot(folder: string, cwd: string): string | undefined {
  if (cwd === process.cwd() || !namesBelow(cwd, folder)) return undefined;
  const { root } = new Project(folder);
  return existsSync(join(root, '.git')) || namesBelow(root, cwd) ? undefined : cwd;
}

/**
 * The disk as the fences of one page see it. The root is found, each link is followed and each file is read once for
 * them all. Nothing is kept for the next page, as a dev server runs for days.
 */
export class PageDisk extends Disk {
  #root: Root | undefined;
  readonly #realPaths = new Map<string, string>();
  readonly #plainTexts = new Map<string, string | undefined>();
  readonly #texts = new Map<string, Decoded>();

  override rootOf(folder: string, given: string | undefined): Root {
    this.#root ??= super.rootOf(folder, given);
    return this.#root;
  }

  override realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? super.realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  override readPlain(real: string): string | undefined {
    if (!this.#plainTexts.has(real)) this.#plainTexts.set(real, super.readPlain(real));
    return this.#plainTexts.get(real);
  }

  override readText(real: string, name: string, encoding: string | undefined): Decoded {
    const key = `${real}\0${encoding}`;
    const read = this.#texts.get(key) ?? super.readText(real, name, encoding);
    this.#texts.set(key, read);
    return read;
  }
}

/** How a host changes what one fence reads. */
export interface ReadRules {
  /** Picks the folder that a relative path starts from, for a fence that was written somewhere else. */
  start?: PickStart | undefined;
  /** Blanks the lines of the `file` that are not wanted, so that an error in the rest still names its true line. */
  select?: ((text: string) => string) | undefined;
}

/** The page as one fence sees it. Each fence has a project of its own, as each may have its own `ReadRules`. */
export interface FencePage extends Page {
  project(): FenceProject;
}

/** The project as one fence of a host's page reads it. */
export class FenceProject extends Project {
  /** For each path that the fence names, as typed, the absolute path that it resolved to. */
  readonly resolved = new Map<string, string>();
  readonly #rules: ReadRules;

  constructor(folder: string, options: ProjectOptions, rules: ReadRules) {
    super(folder, options);
    this.#rules = rules;
  }

  override resolve(typed: string, folder: string): string {
    const start = this.#rules.start?.((tried) => candidateAt(this, super.resolve(typed, tried)));
    const path = super.resolve(typed, start ?? folder);
    this.resolved.set(typed, path);
    return path;
  }

  override readText(file: string, encoding?: string): Decoded {
    const read = super.readText(file, encoding);
    const { select } = this.#rules;
    // Only the file that the fence names is cut, not a `.gitignore` that is read on the way.
    return select && [...this.resolved.values()].includes(file) ? { ...read, text: select(read.text) } : read;
  }
}

export function dependenciesOf(projects: readonly Project[]): Dependencies {
  const all = (kind: keyof Dependencies) => new Set(projects.flatMap(({ dependencies }) => [...dependencies[kind]]));
  return { files: all('files'), folders: all('folders'), missing: all('missing') };
}

/** For a page with no path, adds to an error about a file that relative paths started from the working folder. */
export function explainUnknownPage(error: RuutError, project: FenceProject): RuutError {
  const aboutDisk = ['missing', 'file', 'outside-root'].includes(error.code);
  if (!aboutDisk || [...project.resolved.keys()].every(startsAtRoot)) return error;
  const reason = 'the host gave no path for this page, so relative paths start from the working folder';
  return new RuutError(error.code, `${error.message} (${reason})`, error);
}

function startsAtRoot(typed: string): boolean {
  return /^[/\\]/.test(typed);
}
