import { dirname, resolve } from 'node:path';
import { quote, RuutError } from '../error.ts';
import type { Dependencies } from '../node/project.ts';
import { formatProblem } from '../node/report.ts';
import { checkOptions } from '../options/check.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Source } from '../source.ts';
import { type Drawn, drawBlock, type Outcome } from './draw.ts';
import { type Block, fencePlaces, isSample, metaOf } from './fence.ts';
import { dependenciesOf, type FencePage, FenceProject, type Reading, rootOf, withoutPage } from './fence-project.ts';
import { drawFrozenSample, drawFrozenTree } from './frozen.ts';
import { locator } from './locate.ts';
import { drawSample } from './sample/draw.ts';
import { checkSamples, type SampleOptions } from './sample/options.ts';

/** The options of both plugins: defaults for every block, and these. */
export type PluginOptions = TreeOptions & {
  /** With `warn`, a bad block is reported and left as it is. @default 'fail' */
  onError?: 'fail' | 'warn' | undefined;
  /** Nothing outside this folder is read. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** Fills each fence that has `file=` with that file. An object holds defaults for all of them. @default false */
  samples?: boolean | SampleOptions | undefined;
};

/** A fence of ours in a host's syntax tree. */
export interface Fence extends Reading {
  meta: string;
  isSample?: boolean;
  body: string;
  options?: TreeOptions;
  /** The line on which it opens, from 1, in the text that the host parsed. */
  line: number;
  /** The file and line where it is written, if the host knows better than a search of the page. */
  written?: [Source, number];
}

/** A page, as its host knows it. */
export interface Document {
  /** What the host parsed. */
  text: string;
  path: string | undefined;
  /** The folder that `path` starts from. @default that of the process */
  cwd?: string | undefined;
  /** For the fences that have none of their own. */
  start?: Reading['start'];
  /** For a page of an old version of the docs, the folders that were frozen with it. */
  frozen?: string[];
}

/** An error or a warning, which may lie in another file than the fence that led to it. */
export interface Problem {
  error: RuutError;
  /** The index of that fence. */
  fence: number;
}

export interface DrawnPage {
  /** For each fence, what replaces it, unless it has errors. */
  drawings: (Drawn | undefined)[];
  /** Holds the first error's place, and the report of all. Absent with `onError: 'warn'`. */
  failure: Problem | undefined;
  warnings: Problem[];
  dependencies: Dependencies | undefined;
}

export type PageDrawer = (fences: Fence[], document: Document) => DrawnPage;

/** Tells from its info string whether a fence is one for a `PageDrawer`: a tree, or a sample. */
export function recogniseFence(info: string): Pick<Fence, 'meta' | 'isSample'> | undefined {
  const meta = metaOf(info);
  if (meta !== undefined) return { meta, isSample: false };
  return isSample(info) ? { meta: info.trim(), isSample: true } : undefined;
}

/**
 * Checks a plugin's options, and returns what draws the fences of one document.
 *
 * @param decode undoes Markdown's escapes and character references.
 */
export function pageDrawer(options: PluginOptions | null | undefined, decode: (value: string) => string): PageDrawer {
  const { onError = 'fail', root, samples, ...rest } = options ?? {};
  if (onError !== 'fail' && onError !== 'warn')
    throw new RuutError('option', `onError cannot be ${quote(String(onError))}; use one of fail, warn`);
  const defaults = checkOptions(rest);
  const sampleOptions = checkSamples(samples);

  return (fences, document) => {
    const cwd = resolve(document.cwd ?? '');
    const file = document.path ? resolve(cwd, document.path) : undefined;
    const folder = file ? dirname(file) : cwd;
    const locate = locator(document.text, file);
    const projects: FenceProject[] = [];
    const sampleDefaults = sampleOptions && { ...sampleOptions, rootDir: resolve(cwd, sampleOptions.rootDir ?? '') };
    const { frozen = [] } = document;
    const drawAsTree = (block: Block, page: FencePage): Outcome =>
      frozen.length > 0 ? drawFrozenTree(block, page, frozen) : drawBlock(block, page);
    const drawAsSample = (block: Block, page: FencePage): Outcome =>
      frozen.length > 0 && sampleDefaults
        ? drawFrozenSample(block, page, sampleDefaults, frozen)
        : drawSample(block, page, sampleDefaults);
    let figures = 0;

    const outcomes = fences.map((fence) => {
      let project: FenceProject | undefined;
      const open = (): FenceProject =>
        (project ??= new FenceProject(folder, root ?? rootOf(folder, cwd), { start: document.start, ...fence }));
      const page = { folder, defaults, highlightsLines: true, figures, project: open };
      const block = {
        ...fence,
        decode,
        ...fencePlaces(fence.meta, () => fence.written ?? locate(fence.body, fence.line)),
      };
      const outcome = fence.isSample ? drawAsSample(block, page) : drawAsTree(block, page);
      figures = page.figures;
      if (project) projects.push(project);
      if (project && !file) outcome.errors = outcome.errors.map((error) => withoutPage(error, open()));
      return outcome;
    });
    const problems = (pick: (outcome: Outcome) => RuutError[]): Problem[] =>
      outcomes.flatMap((outcome, fence) => pick(outcome).map((error) => ({ error, fence })));
    return {
      drawings: outcomes.map((outcome) => outcome.drawn),
      failure: onError === 'fail' ? joined(problems(({ errors }) => errors)) : undefined,
      warnings: problems(({ warnings, errors }) => (onError === 'warn' ? [...warnings, ...errors] : warnings)),
      dependencies: projects.length > 0 ? dependenciesOf(projects) : undefined,
    };
  };
}

function joined(problems: Problem[]): Problem | undefined {
  const [first] = problems;
  const report = problems.map(({ error }) => formatProblem(error)).join('\n');
  return first && { ...first, error: new RuutError(first.error.code, report, first.error) };
}

/** Prints each warning once: Docusaurus compiles a page twice, and VitePress again for its search index. */
export function warningPrinter(): (warning: RuutError) => void {
  const printed = new Set<string>();
  return (warning) => {
    const text = formatProblem(warning, 'warning: ');
    if (!printed.has(text)) console.warn(text);
    printed.add(text);
  };
}
