// Draws the fences of one page of a site. It is the part of a plugin that is the same in every host.
import { dirname, resolve } from 'node:path';
import type { Dependencies } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import type { Source } from '../source.ts';
import { drawSampleUnlessCaption } from './caption.ts';
import { drawBlock, type Outcome } from './draw.ts';
import { type Block, fencePlaces } from './fence.ts';
import {
  cwdAsRoot,
  dependenciesOf,
  explainUnknownPage,
  type FencePage,
  FenceProject,
  PageDisk,
  type ReadRules,
} from './fence-project.ts';
import { drawFrozenSample, drawFrozenTree } from './frozen.ts';
import { locator } from './locate.ts';
import { drawSample } from './sample/draw.ts';
import type { SampleOptions } from './sample/options.ts';
import type { PickStart } from './start.ts';

/** A tree or a sample in a host's syntax tree. */
export interface Fence extends ReadRules {
  /** What follows `ruut`, or a sample's whole info string, as `recogniseFence` gives it. */
  meta: string;
  isSample?: boolean;
  body: string;
  /** Options of a tree that do not come from the meta, such as the file of VitePress's `<<< ./tree.ruut`. */
  options?: TreeOptions;
  /** The line on which it opens, from 1, in the text that the host parsed. */
  line: number;
  /** The file and line where it is written, for a fence that the host has pasted in from another file. */
  written?: [Source, number];
}

/** A page, as its host knows it. */
export interface HostPage {
  /** What the host parsed. */
  text: string;
  path: string | undefined;
  /** The folder that `path` starts from. @default that of the process */
  cwd?: string | undefined;
  /** Picks where relative paths start, for each fence that has no `start` of its own. */
  start?: PickStart | undefined;
  /** For a page of an old version of the docs, the folders that were frozen with it. */
  frozen?: string[];
}

/** A plugin's options, checked. */
export interface Settings {
  root: string | undefined;
  trees: TreeOptions;
  /** Absent while samples are off. */
  samples: SampleOptions | undefined;
  /** Samples are on, but not because the author said so. */
  samplesByDefault: boolean;
  /** Undoes Markdown's escapes and character references. */
  decode(value: string): string;
}

/** Gives an outcome for each fence. `dependencies` is what they read, and is absent if none used the disk. */
export function drawFences(
  fences: Fence[],
  hostPage: HostPage,
  { root, trees, samples, samplesByDefault, decode }: Settings,
): { outcomes: Outcome[]; dependencies: Dependencies | undefined } {
  const cwd = resolve(hostPage.cwd ?? '');
  const file = hostPage.path ? resolve(cwd, hostPage.path) : undefined;
  const folder = file ? dirname(file) : cwd;
  const locate = locator(hostPage.text, file);
  const draw = fenceDrawer(
    hostPage,
    samples && { ...samples, rootDir: resolve(cwd, samples.rootDir ?? '') },
    samplesByDefault,
  );
  const projectOptions = { root: root ?? cwdAsRoot(folder, cwd), disk: new PageDisk() };
  const projects: FenceProject[] = [];
  let figures = 0;

  const outcomes = fences.map((fence) => {
    let project: FenceProject | undefined;
    const rules = { start: hostPage.start, ...fence };
    const open = (): FenceProject => (project ??= new FenceProject(folder, projectOptions, rules));
    const page = { folder, defaults: trees, highlightsLines: true, figures, project: open };
    const places = fencePlaces(fence.meta, () => fence.written ?? locate(fence.body, fence.line));
    const outcome = draw({ ...fence, decode, ...places }, page);
    figures = page.figures;
    if (project) projects.push(project);
    if (project && !file) outcome.errors = outcome.errors.map((error) => explainUnknownPage(error, open()));
    return outcome;
  });
  return { outcomes, dependencies: projects.length > 0 ? dependenciesOf(projects) : undefined };
}

function fenceDrawer(
  { frozen = [] }: HostPage,
  samples: SampleOptions | undefined,
  samplesByDefault: boolean,
): (block: Block & Pick<Fence, 'isSample'>, page: FencePage) => Outcome {
  const isFrozen = frozen.length > 0;
  return (block, page) => {
    if (!block.isSample) return isFrozen ? drawFrozenTree(block, page, frozen) : drawBlock(block, page);
    if (samples && samplesByDefault) return drawSampleUnlessCaption(block, page, samples);
    return isFrozen && samples ? drawFrozenSample(block, page, samples, frozen) : drawSample(block, page, samples);
  };
}
