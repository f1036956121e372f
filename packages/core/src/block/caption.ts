// Some highlighters show `file="src/config.ts"` as the caption of the fence's own text. That matters where samples are
// on only because the host turns them on, as in Astro 7: the author may never have heard of them.
import { quote, RuutError } from '../error.ts';
import type { Outcome, Page } from './draw.ts';
import type { Block } from './fence.ts';
import { drawSample } from './sample/draw.ts';
import type { SampleOptions } from './sample/options.ts';
import { fromRootDir } from './sample/path.ts';
import { readSampleWords } from './sample/words.ts';
import { candidateAt } from './start.ts';

/**
 * `drawSample`, but for a fence that has a body, and no word of ours besides `file=`. That one is left to the host if
 * there is no such file, and gets a warning if there is.
 */
export function drawSampleUnlessCaption(block: Block, page: Page, defaults: SampleOptions): Outcome {
  const { sample, offsets } = readSampleWords(block.meta, block.decode ?? String);
  if (block.body.trim() === '' || Object.keys(offsets).length > 1) return drawSample(block, page, defaults);
  const typed = sample.file?.path;
  if (typed === undefined || !isFile(typed, page, defaults)) return { drawn: undefined, errors: [], warnings: [] };

  const outcome = drawSample(block, page, defaults);
  const message =
    `the body of this fence is replaced by the file ${quote(typed)}; ` +
    'set the option samples to true if that is meant, or to false if file= is a caption';
  return {
    ...outcome,
    warnings: [new RuutError('option', message, block.placeMeta(offsets.file)), ...outcome.warnings],
  };
}

function isFile(typed: string, page: Page, defaults: SampleOptions): boolean {
  const project = page.project();
  try {
    return candidateAt(project, fromRootDir(typed, defaults) ?? project.resolve(typed, page.folder)).kind === 'file';
  } catch (error) {
    // `/etc/hosts` cannot be resolved in a project that has no `.git`.
    if (error instanceof RuutError) return false;
    throw error;
  }
}
