// Applies the words of a sample to the text of its file.
import { type Excerpt, trimmed } from '../../select/excerpt.ts';
import type { Warn } from '../../select/filter.ts';
import { SELECTORS, type SelectorName, select } from '../../select/index.ts';
import { type LineRange, withFileIndents } from '../../select/lines.ts';
import { replaceAll } from '../../select/replace.ts';
import type { SampleOptions } from './options.ts';
import type { Sample, SampleKey } from './words.ts';

/** Runs a step, and reports its error and its warnings at the word with this key, or at that one of its repeats. */
export type AtWord = <T>(key: SampleKey, step: (warn: Warn) => T, position?: number) => T;

const NAMES = Object.keys(SELECTORS) as SelectorName[];

/** What the fence says wins over the defaults. */
export function applyWords(file: Excerpt, sample: Sample, defaults: SampleOptions, atWord: AtWord): Excerpt {
  function apply(part: Excerpt, name: SelectorName): Excerpt {
    if (name === 'lines') return atWord('file', () => inRanges(part, sample.file?.ranges ?? []));
    if (name === 'dedent') return dedented(part, sample, defaults);
    if (name === 'replace') return replaced(part, sample, defaults, atWord);
    const args = sample.args[name];
    // With both `symbol` and `show`, the body is that of the passage.
    const onlyBody = sample.body && name === (sample.args.show ? 'show' : 'symbol');
    if (!args) return part;
    try {
      return atWord(name, (warn) => select(part, name, args, warn, onlyBody));
    } catch (error) {
      // Of `show=a show=b`, the word that fails alone is the one to point at.
      for (const [position, arg] of args.length > 1 ? args.entries() : [])
        atWord(name, () => select(part, name, [arg], undefined, onlyBody), position);
      throw error;
    }
  }
  return NAMES.reduce(apply, file);
}

function inRanges(file: Excerpt, ranges: LineRange[]): Excerpt {
  const [range] = ranges;
  if (!range) return file;
  if (ranges.length > 1)
    return select(file, 'lines', [ranges.map(({ first, last = '' }) => `${first}-${last}`).join()]);
  return select(file, 'lines', (range.last === undefined ? [range.first] : [range.first, range.last]).map(String));
}

/** A whole file and a range keep their blank lines and indentation, as they do with remark-code-import. */
function dedented(part: Excerpt, { args, dedent }: Sample, defaults: SampleOptions): Excerpt {
  const { region, symbol, omit, show, context } = args;
  const shown = region || symbol || omit || show || context ? trimmed(part) : part;
  if (dedent === false && (show || context)) return withFileIndents(shown);
  return (dedent ?? (region !== undefined || defaults.dedent)) ? select(shown, 'dedent') : shown;
}

function replaced(part: Excerpt, { replace = {} }: Sample, defaults: SampleOptions, atWord: AtWord): Excerpt {
  let shown = part;
  for (const pair of Object.entries(replace)) shown = atWord('replace', () => select(shown, 'replace', pair));
  for (const [from, to] of Object.entries(defaults.replace ?? {})) {
    if (!Object.hasOwn(replace, from)) shown = atWord('file', () => replaceAll(shown, from, to));
  }
  return shown;
}
