// Docusaurus keeps old versions of the docs, which describe the project as it once was. Such a page is "frozen": a
// later change to the project must not fail its build. So a fence that reads outside the folders that were copied with
// the page gives warnings, and no errors.
import { quote, RuutError } from '../error.ts';
import { namesBelow } from '../node/paths.ts';
import { type Meta, parseMeta } from '../options/meta.ts';
import { type Drawn, drawBlock, type Outcome } from './draw.ts';
import { type Block, infoOf } from './fence.ts';
import type { FencePage } from './fence-project.ts';
import { drawSample } from './sample/draw.ts';
import type { SampleOptions } from './sample/options.ts';
import { fromRootDir } from './sample/path.ts';
import { readSampleWords } from './sample/words.ts';

const UNCHECKED = { verify: undefined, complete: undefined };
const USE_MARKERS = 'use markers that "npx ruut-md --write" fills before a version is cut';
const TREE_ADVICE = `to freeze the tree, put its drawing here, or ${USE_MARKERS}`;
const SAMPLE_ADVICE = `to freeze the sample, keep its file among the pages, or ${USE_MARKERS}`;

/** @param frozen is the folders that were frozen with the page. */
export function drawFrozenTree(block: Block, page: FencePage, frozen: string[]): Outcome {
  const meta = parseMeta(block.meta, block.decode ?? String);
  if (meta.errors.length > 0) return drawBlock(block, page);
  const unchecked = withoutChecks(block, meta);
  const outcome = drawBlock(unchecked, page);
  const [typed] = [...page.project().resolved].find(([, path]) => !isInAny(frozen, path)) ?? [];
  if (typed === undefined) return outcome;

  // The body of a `dir` block has notes on paths. If one of those is gone, the tree can still be drawn without them.
  const drawn = outcome.drawn ?? drawBlock({ ...unchecked, body: '' }, page).drawn;
  const message = drawn ? drawsToday(typed) : cannotDraw(typed, 'a note that says so');
  const place = block.placeMeta(meta.offsets.dir ?? meta.offsets.file);
  return withErrorsAsWarnings(
    outcome,
    drawn ?? note(infoOf('text', block.meta, meta.rest), typed),
    new RuutError('option', `${message}; ${TREE_ADVICE}`, place),
  );
}

/** @param frozen is the folders that were frozen with the page. */
export function drawFrozenSample(block: Block, page: FencePage, defaults: SampleOptions, frozen: string[]): Outcome {
  const outcome = drawSample(block, page, defaults);
  const { sample, offsets, info, errors } = readSampleWords(block.meta, block.decode ?? String);
  if (errors.length > 0 || !sample.file) return outcome;
  const typed = sample.file.path;
  const path = fromRootDir(typed, defaults) ?? page.project().resolved.get(typed);
  if (path === undefined || isInAny(frozen, path)) return outcome;

  const body = block.body.trimEnd();
  const standIn: Drawn = body ? { kind: 'code', info, text: body } : note(info, typed);
  const message = outcome.drawn
    ? drawsToday(typed)
    : cannotDraw(typed, body ? "the fence's own text" : 'a note that says so');
  const warning = new RuutError('option', `${message}; ${SAMPLE_ADVICE}`, block.placeMeta(offsets.file));
  return withErrorsAsWarnings(outcome, outcome.drawn ?? standIn, warning);
}

function isInAny(folders: string[], path: string): boolean {
  return folders.some((folder) => namesBelow(folder, path));
}

function drawsToday(typed: string): string {
  return `this version is frozen, but draws ${quote(typed)} as it is today`;
}

function cannotDraw(typed: string, standIn: string): string {
  return `this version is frozen, and can no longer draw ${quote(typed)}, so it shows ${standIn}`;
}

/** What the reader of the page gets in place of an empty box. */
function note(info: string, typed: string): Drawn {
  return { kind: 'code', info, text: `Not available in this version of the docs: ${typed}` };
}

function withErrorsAsWarnings({ warnings, errors }: Outcome, drawn: Drawn, warning: RuutError): Outcome {
  return { drawn, errors: [], warnings: [...warnings, warning, ...errors] };
}

/** The block without `verify` and `complete`. Our words move from the meta to `options`, as the meta would win. */
function withoutChecks(block: Block, { options, rest }: Meta): Block {
  const unchecked = { ...block, options: { ...block.options, ...options, ...UNCHECKED } };
  if (options.verify === undefined) return unchecked;
  return { ...unchecked, meta: rest.map((word) => ` ${word}`).join(''), placeMeta: () => block.placeMeta() };
}
