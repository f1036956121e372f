import type { Element } from 'hast';
import { annotate } from '../disk/annotate.ts';
import { keepComments } from '../disk/keep-comments.ts';
import { misplacedPatterns } from '../disk/misplaced-patterns.ts';
import { readFolder } from '../disk/read-folder.ts';
import { placed, RuutError } from '../error.ts';
import { readTrees } from '../formats/index.ts';
import { WrittenTree } from '../formats/written.ts';
import { climbWarnings, levelsClimbed } from '../html/climbing-links.ts';
import { drawHast } from '../html/figure.ts';
import { namesBelow, realPath } from '../node/paths.ts';
import type { Project } from '../node/project.ts';
import type { OptionName, TreeOptions } from '../options/declaration.ts';
import { type Meta, parseMeta } from '../options/meta.ts';
import { drawText } from '../render/text.ts';
import { relabel } from '../rows/index.ts';
import { shape } from '../shape/index.ts';
import { Source } from '../source.ts';
import type { Entry } from '../tree.ts';
import { verify } from '../verify/index.ts';
import { type Block, infoOf, reportAt } from './fence.ts';
import { fromRootDir } from './sample/path.ts';

/** The name of a block's body while it is parsed. An error in this "file" is then moved to its place in the page. */
const BODY = '\0body';

/** The document that blocks stand in. */
export interface Page {
  folder: string;
  /** Called only by a block that reads from disk. */
  project(): Project;
  defaults: TreeOptions;
  /** Whether the host highlights the lines that a fence lists as `{2,4}`. */
  highlightsLines: boolean;
  /** How many blocks have been drawn as HTML. */
  figures: number;
}

export type Drawn = { kind: 'code'; info: string; text: string } | { kind: 'html'; info: string; element: Element };

export interface Outcome {
  /** Absent when there are errors. */
  drawn: Drawn | undefined;
  errors: RuutError[];
  warnings: RuutError[];
}

/** What the steps of `drawBlock` need to know about one block, and the problems that they have found. */
interface TreeBlock {
  block: Block;
  page: Page;
  options: TreeOptions;
  /** The options that the author set on this block. */
  own: TreeOptions;
  errors: RuutError[];
  warnings: RuutError[];
  /** Runs a step. An error that has no place of its own is reported where the fence sets this option. */
  atOption<T>(name: OptionName, step: () => T): T;
}

/** All that happens between finding a block and putting it back. Every host calls this. */
export function drawBlock(block: Block, page: Page): Outcome {
  const meta = parseMeta(block.meta, block.decode ?? String);
  const outcome: Outcome = { drawn: undefined, ...reportAt(block, meta) };
  if (outcome.errors.length > 0) return outcome;

  const own = { ...block.options, ...meta.options };
  // A block that names a file or a folder takes neither from the defaults.
  const { file, dir, ...otherDefaults } = page.defaults;
  const options = { ...(own.file || own.dir ? otherDefaults : page.defaults), ...own };
  function atOption<T>(name: OptionName, step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw placed(error, () => block.placeMeta(meta.offsets[name]));
    }
  }
  const tree: TreeBlock = { block, page, options, own, errors: [], warnings: outcome.warnings, atOption };
  try {
    const roots = options.dir === undefined ? readWritten(tree) : [readDisk(tree, options.dir)];
    for (const message of warningsOfIgnore(tree))
      tree.warnings.push(new RuutError('option', message, block.placeMeta(meta.offsets.ignore)));
    for (const message of warningsOfLinks(tree, roots))
      tree.warnings.push(new RuutError('option', message, block.placeMeta(meta.offsets.links ?? meta.offsets.dir)));
    if (tree.errors.length === 0)
      outcome.drawn = render(tree, meta, shape(roots, { sort: options.dir ? 'folders' : 'none', ...options }));
  } catch (error) {
    tree.errors.push(
      placed(error, () =>
        block.placeMeta((error as RuutError).code === 'template' ? meta.offsets.template : undefined),
      ),
    );
  }
  const inPage = (problem: RuutError): RuutError =>
    problem.file === BODY ? new RuutError(problem.code, problem.message, block.placeBody(problem)) : problem;
  return { drawn: outcome.drawn, errors: tree.errors.map(inPage), warnings: tree.warnings.map(inPage) };
}

function pathOf({ block, page }: TreeBlock, typed: string): string {
  return page.project().resolve(typed, block.folder ?? page.folder);
}

function readDisk(tree: TreeBlock, dir: string): Entry {
  const { block, page, options } = tree;
  const root = tree.atOption('dir', () => {
    if (options.file !== undefined)
      throw new RuutError('option', 'a tree comes from file or from dir, not both; remove one');
    return readFolder(page.project(), pathOf(tree, dir), dir, options);
  });
  const body = new Source(block.body, BODY);
  tree.errors = block.redraws ? keepComments(root, body, options) : annotate(root, body);
  if (options.rootLabel !== undefined) relabel(root, options.rootLabel);
  return root;
}

function readWritten(tree: TreeBlock): Entry[] {
  const { block, page, options, own } = tree;
  const { file, verify: folder } = options;
  const source =
    file === undefined
      ? new Source(block.body, BODY)
      : tree.atOption('file', () => {
          if (block.body.trim()) throw new RuutError('option', 'a block with file has no body; remove one of them');
          // Rspress reads the `file=` of a tree too, and `<root>/` is its name for the working folder.
          const path = (file.startsWith('<root>/') && fromRootDir(file, {})) || pathOf(tree, file);
          return new Source(page.project().readText(path).text, path);
        });
  tree.atOption('complete', () => {
    if (own.complete && folder === undefined)
      throw new RuutError('option', 'complete checks nothing by itself; add verify, or verify=FOLDER');
  });
  if (folder === undefined) {
    const { roots, warnings } = readTrees(source, options, own);
    tree.warnings.push(...warnings);
    return roots;
  }

  const written = new WrittenTree(source, options, own);
  tree.warnings.push(...written.warnings);
  const findings = tree.atOption('verify', () => verify(page.project(), written, pathOf(tree, folder), options));
  tree.errors = findings.map(({ node, message }) => source.errorAt(written.offsetOf(node), 'missing', message));
  return written.roots;
}

/** Only the block's own `ignore` is checked against its folder, since a default pattern is meant for many folders. */
function warningsOfIgnore(tree: TreeBlock): string[] {
  const folder = tree.options.dir ?? tree.options.verify;
  if (folder === undefined || tree.own.ignore === undefined) return [];
  return misplacedPatterns(tree.page.project(), pathOf(tree, folder), folder, tree.own.ignore);
}

function warningsOfLinks(tree: TreeBlock, roots: readonly Entry[]): string[] {
  const { links, dir } = tree.options;
  const levels = links === undefined ? 0 : levelsClimbed(roots, links);
  if (links === undefined || levels === 0) return [];
  const inProject = (typed: string): string[] =>
    namesBelow(tree.page.project().root, realPath(pathOf(tree, typed))) ?? [];
  return climbWarnings(links, levels, inProject('.'), dir === undefined ? undefined : inProject(dir));
}

function render({ block, page, options }: TreeBlock, meta: Meta, roots: readonly Entry[]): Drawn {
  if (roots.length === 0) throw new RuutError('empty', 'this source has no entries, so there is nothing to draw');
  if (options.output === 'html' || options.links !== undefined) {
    const element = drawHast(roots, { output: 'text', ...options }, meta.title ?? block.title, page.figures++);
    return { kind: 'html', info: infoOf('text', block.meta, meta.rest), element };
  }
  const { text, diff, highlights } = drawText(roots, options);
  return {
    kind: 'code',
    info: infoOf(diff ? 'diff' : 'text', block.meta, meta.rest, page.highlightsLines ? highlights : []),
    text,
  };
}
