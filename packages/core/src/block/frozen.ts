import { quote, RuutError } from '../error.ts';
import { namesBelow } from '../node/paths.ts';
import { type Meta, parseMeta } from '../options/meta.ts';
import { drawBlock, type Outcome, type Page } from './draw.ts';
import type { Block } from './fence.ts';
import type { FenceProject } from './fence-project.ts';

const UNCHECKED = { verify: undefined, complete: undefined };
const ADVICE =
  'to freeze the tree, put its drawing here, or use a region that "ruut-md --write" fills before a version is cut';

/**
 * Draws a block of a page that describes the project as it once was. Nothing that has changed on
 * disk since then can fail it.
 *
 * @param frozen is the folders that were frozen with the page.
 */
export function drawFrozen(block: Block, page: { project(): FenceProject } & Page, frozen: string[]): Outcome {
  const meta = parseMeta(block.meta, block.decode ?? String);
  if (meta.errors.length > 0) return drawBlock(block, page);
  const unchecked = withoutChecks(block, meta);
  const outcome = drawBlock(unchecked, page);
  const isFrozen = (path: string): boolean => frozen.some((folder) => namesBelow(folder, path));
  const [typed] = [...page.project().resolved].find(([, path]) => !isFrozen(path)) ?? [];
  if (typed === undefined) return outcome;

  const message = `this version is frozen, but draws ${quote(typed)} as it is today; ${ADVICE}`;
  const warning = new RuutError('option', message, block.placeMeta(meta.offsets.dir ?? meta.offsets.file));
  return {
    // The notes of `dir` may be on paths that are gone.
    drawn: outcome.drawn ?? drawBlock({ ...unchecked, body: '' }, page).drawn,
    errors: [],
    warnings: [...outcome.warnings, warning, ...outcome.errors],
  };
}

/** What the meta says wins over `options`, so a meta with `verify` keeps only the host's words. */
function withoutChecks(block: Block, { options, rest }: Meta): Block {
  const unchecked = { ...block, options: { ...block.options, ...options, ...UNCHECKED } };
  if (options.verify === undefined) return unchecked;
  return { ...unchecked, meta: rest.map((word) => ` ${word}`).join(''), placeMeta: () => block.placeMeta() };
}
