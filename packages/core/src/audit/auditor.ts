import { basename, dirname, join } from 'node:path';
import { type Block, metaOf } from '../block/fence.ts';
import { Folder } from '../disk/folder.ts';
import { NameIndex } from '../disk/name-index.ts';
import type { View } from '../disk/view.ts';
import { placed, RuutError } from '../error.ts';
import { WrittenTree } from '../formats/written.ts';
import { mend } from '../mend/index.ts';
import type { Mended } from '../mend/lines.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { parseMeta } from '../options/meta.ts';
import { Source } from '../source.ts';
import { flatten, isStale } from '../verify/check.ts';
import { type Omission, omissions } from '../verify/complete.ts';
import { explain } from '../verify/explain.ts';
import { viewAskedFor } from '../verify/index.ts';
import { checkTree, type Verdict } from '../verify/root.ts';
import { checkAgain, locate } from './locate.ts';
import { readIfTree, seemsToShowFiles } from './recognise.ts';

/** A code block of any language. */
export interface CodeBlock extends Pick<Block, 'body' | 'placeMeta' | 'placeBody' | 'decode'> {
  /** All that follows the opening fence. */
  info: string;
}

/** A tree that was checked against its folder. */
export interface Audited {
  /** Absolute. */
  folder: string;
  /** One for each stale or omitted row. */
  findings: RuutError[];
  /** The new lines of the body, or `undefined` when it cannot be mended safely. */
  mend(): Mended | undefined;
}

/** What a check of a tree against one folder gave. */
interface Check {
  tree: WrittenTree;
  view: View;
  verdict: Verdict;
}

/** Checks the drawings of one project against it. The project is walked once, and must not change meanwhile. */
export class Auditor {
  readonly #project: Project;
  readonly #root: Folder;
  readonly #index: NameIndex;

  constructor(project: Project) {
    this.#project = project;
    this.#root = Folder.at(project, project.root);
    this.#index = new NameIndex(this.#root);
  }

  /** Why folders could not be looked into. */
  get unreadable(): readonly RuutError[] {
    return this.#index.unreadable;
  }

  /** The real paths of the files in and below a folder that git does not ignore, and whose names are wanted. */
  files(folder: string, isWanted: (name: string) => boolean): string[] {
    const top = this.#folderAt(folder);
    const { folders } = top === this.#root ? this.#index : new NameIndex(top);
    return [...folders].flatMap((below) =>
      below
        .entries()
        .filter(({ name, kind }) => kind === 'file' && isWanted(name) && !below.gitIgnores(name))
        .map(({ name }) => join(below.path, name)),
    );
  }

  /** Whether git would clone a file. */
  isCloned(file: string): boolean {
    const folder = this.#folderAt(dirname(file));
    return this.#index.folders.has(folder) && !folder.gitIgnores(basename(file));
  }

  /**
   * Checks a block. It is `other` when it draws something else, and `undefined` when there is nothing
   * to check. Throws when it cannot be read.
   *
   * @param home is the folder of its page.
   */
  audit(block: CodeBlock, home: string, defaults: TreeOptions): Audited | 'other' | undefined {
    const meta = metaOf(block.info);
    try {
      return meta === undefined ? this.#guessed(block, home, defaults) : this.#declared(block, meta, home, defaults);
    } catch (error) {
      const problem = placed(error, () => block.placeMeta());
      throw problem.file ? problem : new RuutError(problem.code, problem.message, block.placeBody(problem));
    }
  }

  #guessed(block: CodeBlock, home: string, options: TreeOptions): Audited | 'other' | undefined {
    const source = new Source(block.body);
    let tree: WrittenTree | undefined;
    try {
      tree = readIfTree(source);
    } catch (error) {
      if (error instanceof RuutError && error.code === 'syntax' && !seemsToShowFiles(source)) return 'other';
      throw error;
    }
    if (!tree) return undefined;
    const { format } = tree;
    const located = locate(tree, this.#folderAt(home), this.#index, options);
    if (!located) return 'other';
    return this.#report(block, { tree, ...located }, (text) => {
      const mended = new WrittenTree(new Source(text), { format });
      return { tree: mended, view: located.view, verdict: checkAgain(mended, located) };
    });
  }

  #declared(block: CodeBlock, typed: string, home: string, defaults: TreeOptions): Audited | undefined {
    const { options: own, offsets, errors } = parseMeta(typed, block.decode ?? String);
    const options = { ...defaults, ...own };
    const [problem] = offsets.verify === undefined && !/(?:^|\s)verify=/.test(typed) ? [] : errors;
    if (problem) throw new RuutError(problem.code, problem.message, block.placeMeta(problem.offset));
    if (options.verify === undefined || own.dir !== undefined) return undefined;

    const pathOf = (path: string): string => this.#project.resolve(path, home);
    const view = viewAskedFor(this.#folderAt(pathOf(options.verify)), options);
    const check = (text: string, file?: string): Check => {
      const tree = new WrittenTree(new Source(text, file), options, own);
      return { tree, view, verdict: checkTree(view, tree, options.verify) };
    };
    if (own.file === undefined) return this.#report(block, check(block.body), check);
    const file = pathOf(own.file);
    return { ...this.#report(block, check(this.#project.readText(file).text, file), check), mend: () => undefined };
  }

  #report(block: CodeBlock, { tree, view, verdict }: Check, recheck: (text: string) => Check): Audited {
    const omittedBy = (checked: Verdict): Omission[] => (view.options.complete ? omissions(view, checked) : []);
    const omitted = omittedBy(verdict);
    const findings = explain(view, verdict, omitted, () => this.#index).map(({ node, message }) => {
      const place = tree.source.placeAt(tree.offsetOf(node));
      return new RuutError('missing', message, place.file ? place : block.placeBody(place));
    });
    const reread = (text: string): WrittenTree | undefined => {
      const after = recheck(text);
      return flatten(after.verdict.rows).some(isStale) || omittedBy(after.verdict).length > 0 ? undefined : after.tree;
    };
    return { folder: view.folder.path, findings, mend: () => mend(tree, verdict, omitted, reread) };
  }

  /** Through the one root, so that no folder is listed twice. */
  #folderAt(path: string): Folder {
    return this.#project.locate(path).names.reduce((folder, name) => folder.child(name), this.#root);
  }
}
