import { dirname } from 'node:path';
import { RuutError, type TreeOptions } from '@ruut/core';
import { type Block, metaOf, parseMeta } from '@ruut/core/internal/blocks';
import { View } from '@ruut/core/internal/disk';
import { placed, quote } from '@ruut/core/internal/errors';
import { checkTree, flatten, isStale, viewAskedFor, WrittenTree } from '@ruut/core/internal/rows';
import { Source } from '@ruut/core/internal/text';
import { messageOf, wordingOfFate } from '../finding.ts';
import type { History, Question } from '../git/history.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { Inquiry } from '../side-by-side.ts';
import { excuseDoubts } from './doubts.ts';
import type { Evidence } from './evidence.ts';
import { checkAgainst, type LeftAlone, locate } from './locate.ts';
import { lookBack, type Origin } from './look-back.ts';
import { Past } from './past.ts';
import { readIfTree, seemsToShowFiles } from './recognise.ts';
import { isMisnamed } from './renamed-root.ts';
import { type Audited, type Check, report } from './report.ts';

/** A code block of any language. */
export interface CodeBlock extends Pick<Block, 'body' | 'placeMeta' | 'placeBody' | 'decode'> {
  /** All that follows the opening fence. */
  info: string;
  /** The lines of the body as the page has them, with the prefix of their list item or quote. */
  typed(): string;
}

type Auditing = Inquiry<Question, Audited | LeftAlone | undefined>;

/** Checks the drawings of one project against its files, and asks its history about those that are stale. */
export class Auditor {
  readonly #files: ProjectFiles;
  readonly #past: Past;

  constructor(files: ProjectFiles, history: History) {
    this.#files = files;
    this.#past = new Past(files, history);
  }

  /**
   * Checks a block. The result is `undefined` if the block is not a tree. It throws if the tree cannot be read.
   *
   * @param page is the absolute path of its page.
   */
  *audit(block: CodeBlock, page: string, defaults: TreeOptions): Auditing {
    const meta = metaOf(block.info);
    try {
      return yield* meta === undefined
        ? this.#auditPlainBlock(block, page, defaults)
        : this.#auditRuutBlock(block, meta, page, defaults);
    } catch (error) {
      const problem = placed(error, () => block.placeMeta());
      throw problem.file ? problem : new RuutError(problem.code, problem.message, block.placeBody(problem));
    }
  }

  /** Checks an ordinary code block, for which we must guess whether it is a tree, and of which folder. */
  *#auditPlainBlock(block: CodeBlock, page: string, options: TreeOptions): Auditing {
    const source = new Source(block.body);
    let tree: WrittenTree | undefined;
    try {
      tree = readIfTree(source);
    } catch (error) {
      const isDiagram = error instanceof RuutError && error.code === 'syntax' && !seemsToShowFiles(source);
      if (isDiagram) return { reason: 'it is no tree of files' };
      throw error;
    }
    if (!tree) return undefined;

    const { format } = tree;
    const pageFolder = this.#files.folderAt(dirname(page));
    const located = locate(tree, pageFolder, this.#files, options);
    const today = 'reason' in located ? undefined : located;
    const isFresh =
      today && !flatten(today.checked.rows).some(isStale) && !isMisnamed(today.checked.root, today.view.folder);
    const drawing = {
      tree,
      options,
      page: pageFolder.inProject + page.slice(dirname(page).length + 1),
      typed: block.typed,
    };
    const origin = isFresh ? undefined : yield* lookBack(drawing, this.#past, today?.view.folder);
    if (!origin && !today) return located as LeftAlone;

    const view = origin ? yield* this.#viewOf(origin, options) : (today as Evidence).view;
    const hasRoot = origin?.hasRoot ?? today?.checked.root !== undefined;
    const check = (written: WrittenTree): Check => ({
      tree: written,
      view,
      checked: checkAgainst(view, written, hasRoot),
    });
    const first = today && !origin ? { tree, ...today } : check(tree);
    return yield* report(block, first, {
      past: this.#past,
      pageFolder,
      origin: origin?.folder,
      excuse: (rows) => excuseDoubts(first.tree, view, { root: first.checked.root, rows }),
      recheck: (text) => check(new WrittenTree(new Source(text), { format })),
    });
  }

  /** The folder that a drawing was written for, wherever it is now. */
  *#viewOf({ folder: path }: Origin, options: TreeOptions): Inquiry<Question, View> {
    const gone = this.#files.has(path) ? [] : [path];
    yield gone;
    const [fate] = this.#past.history.fatesOf(gone);
    const now = fate ? fate.to : path;
    const folder = now === undefined ? undefined : this.#files.folder(now);
    if (folder) return new View(folder, options);
    const problem = `this tree shows the folder ${quote(path)}, which is gone`;
    throw new RuutError('missing', messageOf({ problem, ...(fate && wordingOfFate(fate, this.#files.root.path)) }));
  }

  /** Checks a `ruut` block, if it names its folder with `verify`. */
  *#auditRuutBlock(block: CodeBlock, typed: string, page: string, defaults: TreeOptions): Auditing {
    const { options: own, offsets, errors } = parseMeta(typed, block.decode ?? String);
    const options = { ...defaults, ...own };
    const [problem] = offsets.verify === undefined && !/(?:^|\s)verify=/.test(typed) ? [] : errors;
    if (problem) throw new RuutError(problem.code, problem.message, block.placeMeta(problem.offset));
    if (options.verify === undefined || own.dir !== undefined) return undefined;

    const { project } = this.#files.root;
    const absolute = (path: string): string => project.resolve(path, dirname(page));
    const view = viewAskedFor(this.#files.folderAt(absolute(options.verify)), options);
    const check = (text: string, file?: string): Check => {
      const tree = new WrittenTree(new Source(text, file), options, own);
      return { tree, view, checked: checkTree(view, tree, options.verify) };
    };
    const setting = { past: this.#past, pageFolder: this.#files.folderAt(dirname(page)) };
    if (own.file === undefined) return yield* report(block, check(block.body), { ...setting, recheck: check });
    const file = absolute(own.file);
    return yield* report(block, check(project.readText(file).text, file), setting);
  }
}
