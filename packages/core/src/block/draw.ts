import type { Element } from 'hast';
import { annotate } from '../disk/annotate.ts';
import { keepComments } from '../disk/keep-comments.ts';
import { readFolder } from '../disk/read-folder.ts';
import { type Place, placed, RuutError } from '../error.ts';
import { readTrees } from '../formats/index.ts';
import { WrittenTree } from '../formats/written.ts';
import { drawHast } from '../html/hast.ts';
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

/** Stands for the file of the body until its places are turned into the document's. */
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

/** A block on its way through the stages. */
interface Job {
  block: Block;
  page: Page;
  options: TreeOptions;
  /** The options that the author set on this block. */
  own: TreeOptions;
  errors: RuutError[];
  /** Runs a step, and blames the option's key for an error that has no place of its own. */
  under<T>(name: OptionName, step: () => T): T;
}

/** All that happens between finding a block and putting it back. Every host calls this. */
export function drawBlock(block: Block, page: Page): Outcome {
  const meta = parseMeta(block.meta, block.decode ?? String);
  const outcome: Outcome = { drawn: undefined, ...reportAt(block, meta) };
  if (outcome.errors.length > 0) return outcome;

  const own = { ...block.options, ...meta.options };
  const { file, dir, ...otherDefaults } = page.defaults;
  const options = { ...(own.file || own.dir ? otherDefaults : page.defaults), ...own };
  const job: Job = { block, page, options, own, errors: [], under: (name, step) => blamed(block, meta, name, step) };
  try {
    const roots = options.dir === undefined ? readWritten(job) : [readDisk(job, options.dir)];
    if (job.errors.length === 0)
      outcome.drawn = render(job, meta, shape(roots, { sort: options.dir ? 'folders' : 'none', ...options }));
  } catch (error) {
    job.errors.push(
      placed(error, () =>
        block.placeMeta((error as RuutError).code === 'template' ? meta.offsets.template : undefined),
      ),
    );
  }
  outcome.errors = job.errors.map((error) =>
    error.file === BODY ? new RuutError(error.code, error.message, block.placeBody(error)) : error,
  );
  return outcome;
}

function blamed<T>(block: Block, meta: Meta, name: OptionName, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw placed(error, (): Place => block.placeMeta(meta.offsets[name]));
  }
}

function pathOf({ block, page }: Job, typed: string): string {
  return page.project().resolve(typed, block.folder ?? page.folder);
}

function readDisk(job: Job, dir: string): Entry {
  const { block, page, options } = job;
  const root = job.under('dir', () => {
    if (options.file !== undefined)
      throw new RuutError('option', 'a tree comes from file or from dir, not both; remove one');
    return readFolder(page.project(), pathOf(job, dir), dir, options);
  });
  const body = new Source(block.body, BODY);
  job.errors = block.redraws ? keepComments(root, body, options) : annotate(root, body);
  if (options.rootLabel !== undefined) relabel(root, options.rootLabel);
  return root;
}

function readWritten(job: Job): Entry[] {
  const { block, page, options, own } = job;
  const { file, verify: folder } = options;
  const source =
    file === undefined
      ? new Source(block.body, BODY)
      : job.under('file', () => {
          if (block.body.trim()) throw new RuutError('option', 'a block with file has no body; remove one of them');
          const path = pathOf(job, file);
          return new Source(page.project().readText(path).text, path);
        });
  job.under('complete', () => {
    if (own.complete && folder === undefined)
      throw new RuutError('option', 'complete checks nothing by itself; add verify, or verify=FOLDER');
  });
  if (folder === undefined) return readTrees(source, options, own)[0];

  const tree = new WrittenTree(source, options, own);
  const findings = job.under('verify', () => verify(page.project(), tree, pathOf(job, folder), options));
  job.errors = findings.map(({ node, message }) => source.errorAt(tree.offsetOf(node), 'missing', message));
  return tree.roots;
}

function render({ block, page, options }: Job, meta: Meta, roots: readonly Entry[]): Drawn {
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
