import { resolve } from 'node:path';
import { type Place, RuutError } from '../../error.ts';
import { withLineFeeds } from '../../lines.ts';
import type { Project } from '../../node/project.ts';
import { displayPath } from '../../node/report.ts';
import { type Excerpt, excerptOf, trimmed } from '../../select/excerpt.ts';
import type { Warn } from '../../select/filter.ts';
import { select } from '../../select/index.ts';
import { replaceAll } from '../../select/replace.ts';
import type { Outcome, Page } from '../draw.ts';
import { type Block, reportAt } from '../fence.ts';
import { candidateAt } from '../start.ts';
import type { SampleOptions } from './options.ts';
import { adviceForPart } from './slips.ts';
import { readSampleWords, type Sample, type SampleWords } from './words.ts';

const ROOT_DIR = '<rootDir>';

/** Runs a step, and reports its error and its warnings at the word with this key. */
type AtWord = <T>(key: keyof Sample, step: (warn: Warn) => T) => T;

/**
 * Fills a fence that has `file=` with that file, or a part of it. It is to a sample what `drawBlock` is to a tree.
 *
 * @param block has the whole info string, with the language, as its `meta`.
 * @param defaults is absent while samples are off. The fence is then left as it is, perhaps with a warning.
 */
export function drawSample(block: Block, page: Page, defaults: SampleOptions | undefined): Outcome {
  const words = readSampleWords(block.meta, block.decode ?? String);
  if (!defaults) return { drawn: undefined, errors: [], warnings: warningsWhileOff(block, words) };

  const { sample, offsets, info } = words;
  const outcome: Outcome = { drawn: undefined, ...reportAt(block, words) };
  if (outcome.errors.length > 0) return outcome;

  const atWord: AtWord = (key, step) => {
    const place = (): Place => block.placeMeta(offsets[key]);
    try {
      return step((message) => void outcome.warnings.push(new RuutError('option', message, place())));
    } catch (error) {
      throw movedToFence(error, place());
    }
  };
  try {
    const pathOf = (typed: string): string =>
      fromRootDir(typed, defaults) ?? page.project().resolve(typed, block.folder ?? page.folder);
    const file = atWord('file', () => readFile(page.project(), sample.file.path, pathOf));
    const part = selectPart(file, sample, atWord);
    const shown = tidy(part, sample, defaults, atWord);
    atWord('file', () => refuseBlank(shown));
    outcome.drawn = { kind: 'code', info, text: shown.text.endsWith('\n') ? shown.text.slice(0, -1) : shown.text };
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    outcome.errors.push(error);
  }
  return outcome;
}

/** Warns of an empty fence that was surely meant for us. Other plugins read `file=`, but not `symbol=` or `region=`. */
function warningsWhileOff(block: Block, { offsets }: SampleWords): RuutError[] {
  if (block.body.trim() !== '' || (offsets.symbol ?? offsets.region) === undefined) return [];
  const message = 'this sample is not drawn, as samples are off; set the option samples, or give ruut-md --samples';
  return [new RuutError('option', message, block.placeMeta(offsets.file))];
}

/** The absolute form of a path that starts with `<rootDir>`, which is the same on every page. */
export function fromRootDir(typed: string, { rootDir = '' }: SampleOptions): string | undefined {
  if (!typed.startsWith(ROOT_DIR)) return undefined;
  return resolve(rootDir, `./${typed.slice(ROOT_DIR.length).replaceAll('\\', '/')}`);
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

/** A whole file and a range keep their blank lines and indentation, as they do with remark-code-import. */
function selectPart(file: Excerpt, sample: Sample, atWord: AtWord): Excerpt {
  const { region, symbol, body, omit } = sample;
  const { lines } = sample.file;
  let part = file;
  if (lines) {
    const range = lines.last === undefined ? [lines.first] : [lines.first, lines.last];
    part = atWord('file', () => select(part, 'lines', range.map(String)));
  }
  if (region) part = atWord('region', (warn) => select(part, 'region', [region], warn));
  if (symbol) part = atWord('symbol', (warn) => select(part, 'symbol', body ? [symbol, 'body'] : [symbol], warn));
  if (omit) part = atWord('omit', (warn) => select(part, 'omit', omit, warn));
  return region || symbol || omit ? trimmed(part) : part;
}

/** Removes indentation and replaces text. What the fence says wins over the defaults. */
function tidy(part: Excerpt, sample: Sample, defaults: SampleOptions, atWord: AtWord): Excerpt {
  const { dedent = sample.region !== undefined || defaults.dedent, replace = {} } = sample;
  let shown = dedent ? select(part, 'dedent') : part;
  for (const pair of Object.entries(replace)) shown = atWord('replace', () => select(shown, 'replace', pair));
  for (const [from, to] of Object.entries(defaults.replace ?? {})) {
    if (!Object.hasOwn(replace, from)) shown = atWord('file', () => replaceAll(shown, from, to));
  }
  return shown;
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
