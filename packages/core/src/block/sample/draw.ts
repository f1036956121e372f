import { type Place, RuutError } from '../../error.ts';
import { lineCount, withLineFeeds } from '../../lines.ts';
import type { Project } from '../../node/project.ts';
import { displayPath } from '../../node/report.ts';
import { type Excerpt, excerptOf } from '../../select/excerpt.ts';
import { typedLines, withMarkedLines } from '../../select/marked-lines.ts';
import type { Outcome, Page } from '../draw.ts';
import { type Block, reportAt } from '../fence.ts';
import { candidateAt } from '../start.ts';
import type { SampleOptions } from './options.ts';
import { fromRootDir } from './path.ts';
import { type AtWord, applyWords } from './select.ts';
import { adviceForPart, slipInMarkedLines } from './slips.ts';
import { readSampleWords, type SampleWords } from './words.ts';

/**
 * Fills a fence that has `file=` with that file, or a part of it. It is to a sample what `drawBlock` is to a tree.
 *
 * @param block has the whole info string, with the language, as its `meta`.
 * @param defaults is absent while samples are off. The fence is then left as it is, perhaps with a warning.
 */
export function drawSample(block: Block, page: Page, defaults: SampleOptions | undefined): Outcome {
  const words = readSampleWords(block.meta, block.decode ?? String);
  if (!defaults) return { drawn: undefined, errors: [], warnings: warningsWhileOff(block, words) };

  const { sample, offsets, repeats, info } = words;
  const outcome: Outcome = { drawn: undefined, ...reportAt(block, words) };
  // With only a slip such as `files=`, a fence that has a body is complete as it is, and the word may be the host's.
  if (offsets.file === undefined)
    return { drawn: undefined, errors: [], warnings: block.body.trim() === '' ? outcome.warnings : [] };
  if (!sample.file || outcome.errors.length > 0) return outcome;
  const { path } = sample.file;

  const atWord: AtWord = (key, step, position = 0) => {
    const place = (): Place => block.placeMeta(repeats[key]?.[position] ?? offsets[key]);
    try {
      return step((message) => void outcome.warnings.push(new RuutError('option', message, place())));
    } catch (error) {
      throw movedToFence(error, place());
    }
  };
  try {
    const pathOf = (typed: string): string =>
      fromRootDir(typed, defaults) ?? page.project().resolve(typed, block.folder ?? page.folder);
    const file = atWord('file', () => readFile(page.project(), path, pathOf));
    const shown = applyWords(file, sample, defaults, atWord);
    atWord('file', () => refuseBlank(shown));
    outcome.warnings.push(...warningsOfMarkedLines(block, shown));
    outcome.drawn = {
      kind: 'code',
      info: shown.marked ? withMarkedLines(info, shown) : info,
      text: shown.text.endsWith('\n') ? shown.text.slice(0, -1) : shown.text,
    };
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    outcome.errors.push(error);
  }
  return outcome;
}

/** Warns of an empty fence that was surely meant for us. Other plugins read `file=`, but not such words as `symbol=`. */
function warningsWhileOff(block: Block, { offsets }: SampleWords): RuutError[] {
  if (block.body.trim() !== '' || (offsets.symbol ?? offsets.region ?? offsets.show) === undefined) return [];
  const message = 'this sample is not drawn, as samples are off; set the option samples, or give ruut-md --samples';
  return [new RuutError('option', message, block.placeMeta(offsets.file))];
}

function warningsOfMarkedLines({ meta, placeMeta }: Block, { text }: Excerpt): RuutError[] {
  const typed = meta.includes('{') ? typedLines(meta) : undefined;
  const message = typed && slipInMarkedLines(typed.list, lineCount(text));
  return message ? [new RuutError('option', message, placeMeta(typed.offset))] : [];
}

function readFile(project: Project, typed: string, pathOf: (typed: string) => string): Excerpt {
  const path = pathOf(typed);
  try {
    return excerptOf(withLineFeeds(project.readText(path).text), 'text', path);
  } catch (error) {
    if (!(error instanceof RuutError) || error.code !== 'missing') throw error;
    const [, file, part] = /^(.+)#([^#]+)$/.exec(typed) ?? [];
    if (!file || !part || candidateAt(project, pathOf(file)).kind !== 'file') throw error;
    throw new RuutError('missing', `${error.message}; ${adviceForPart(part)}`);
  }
}

function refuseBlank({ text, whole, file = '' }: Excerpt): void {
  if (/\S/.test(text)) return;
  const what = /\S/.test(whole) ? `the part that it takes from ${displayPath(file)}` : displayPath(file);
  throw new RuutError('empty', `this sample is empty: ${what} has no text`);
}

/** Reports an error at the fence. If it pointed into the source file, its message now starts with that place. */
function movedToFence(error: unknown, place: Place): RuutError {
  if (!(error instanceof RuutError)) throw error;
  const { code, message, file, line } = error;
  const origin = file && line ? `${displayPath(file)}:${line}: ` : '';
  return new RuutError(code, origin + message, place);
}
