import JSON5 from 'json5';
import { quote, RuutError } from '../../error.ts';
import { type MetaProblem, splitWords, type Word } from '../../options/meta.ts';
import { SELECTORS, type Selector, type SelectorName } from '../../select/index.ts';
import { LINE_NUMBERS } from '../../select/marked-lines.ts';
import { isReplacements, REPLACEMENTS } from './options.ts';
import { readPath, type SamplePath } from './path.ts';
import { slipIn } from './slips.ts';

export type SampleKey = 'file' | 'body' | SelectorName;

/** What the words of a sample's fence ask for. */
export interface Sample {
  /** It is absent if it has an error, or if there is only a slip such as `files=`. */
  file?: SamplePath;
  body?: boolean;
  dedent?: boolean;
  replace?: Record<string, string>;
  /** The arguments of each of the other words. */
  args: Partial<Record<SelectorName, string[]>>;
}

/** The info string of a sample's fence, sorted into our words and the host's. */
export interface SampleWords {
  sample: Sample;
  /** Where each of our keys first stands in the info string. */
  offsets: Partial<Record<SampleKey, number>>;
  /** Where each value of a word that may be repeated stands, in the order of its arguments. */
  repeats: Partial<Record<SampleKey, number[]>>;
  /** The language and the host's other words, exactly as typed. */
  info: string;
  errors: MetaProblem[];
  warnings: MetaProblem[];
}

type Decode = (value: string) => string;
type Declared = Pick<Selector, 'spelling'> & { value: Selector['value'] | 'path' };

const DECLARED = new Map<string, Declared>([
  ['file', { spelling: 'file=PATH', value: 'path' }],
  ['body', { spelling: 'body', value: 'flag' }],
  ...Object.entries<Selector>(SELECTORS).flatMap(([name, { spelling, value }]) =>
    value ? [[name, { spelling, value }] as const] : [],
  ),
]);

/** Stands for the space in `a\ b.ts` while the words are split. Markdown replaces this character, so no page has it. */
const ESCAPED_SPACE = '\0';

/** @param decode undoes the host's escapes in a value. */
export function readSampleWords(info: string, decode: Decode): SampleWords {
  const sample: Sample = { args: {} };
  const offsets: SampleWords['offsets'] = {};
  const repeats: SampleWords['repeats'] = {};
  const hostWords: string[] = [];
  const errors: MetaProblem[] = [];
  const warnings: MetaProblem[] = [];

  for (const word of splitWords(info.replaceAll('\\ ', `\\${ESCAPED_SPACE}`))) {
    const { offset } = word;
    const isLanguage = offsets.file === undefined && hostWords.length === 0 && word.key !== 'file';
    const warn = (message: string): unknown => warnings.push({ offset, code: 'option', message });
    const declared = isLanguage || isTheHosts(word) ? undefined : DECLARED.get(word.key);
    if (!declared) {
      // A fence that starts with `file=` has no language, and the host would take its next word for one.
      if (!isLanguage && hostWords.length === 0) hostWords.push('text');
      hostWords.push(info.slice(offset, offset + word.raw.length));
      const slip = (!isLanguage || word.value !== undefined) && slipIn(word);
      if (slip) warn(slip);
      continue;
    }
    const key = word.key as SampleKey;
    if (key in offsets && declared.value !== 'each') {
      warn(`${key} is given twice, and only the first counts`);
      continue;
    }
    offsets[key] ??= offset;
    if (declared.value === 'each') repeats[key] = [...(repeats[key] ?? []), offset];
    try {
      if (word.unclosed) throw new RuutError('option', `the value of ${key} has no closing quote`);
      readWord(sample, word, declared, decode);
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      errors.push({ offset, code: error.code, message: error.message });
    }
  }
  if (sample.body && (offsets.symbol ?? offsets.show) === undefined) {
    const message = 'body is a part of a symbol or a passage; add symbol=NAME or show="TEXT"';
    errors.push({ offset: offsets.body ?? 0, code: 'option', message });
  }
  return { sample, offsets, repeats, info: hostWords.join(' '), errors, warnings };
}

/** Hosts have words of the same names: `highlight=1-3`, and a bare `hide`. */
function isTheHosts({ key, value }: Word): boolean {
  if (key === 'highlight') return value === undefined || LINE_NUMBERS.test(value);
  return key === 'hide' && value === undefined;
}

function readWord(sample: Sample, word: Word, { spelling, value: kind }: Declared, decode: Decode): void {
  const { key, value } = word;
  const name = key as SelectorName;
  function text(): string {
    if (!value) throw new RuutError('option', `${key} needs a value; use ${spelling}`);
    return decode(value).replaceAll(`\\${ESCAPED_SPACE}`, ' ');
  }

  if (kind === 'path') sample.file = readPath(text());
  else if (kind === 'flag') sample[key as 'body' | 'dedent'] = readFlag(word);
  else if (kind === 'pairs') sample.replace = readReplacements(word, decode);
  else if (kind === 'one' || kind === 'each') sample.args[name] = [...(sample.args[name] ?? []), text()];
  else if (value === undefined) sample.args[name] = [];
  else sample.args[name] = kind === 'list' ? text().split(/\s*,\s*/) : [text()];
}

function readFlag({ key, value = 'true' }: Word): boolean {
  if (value === 'true' || value === 'false') return value === 'true';
  throw new RuutError('option', `${key} cannot be ${quote(value)}; use true or false`);
}

/** JSON has escapes of its own, such as `\"`, so those of Markdown are undone only if it cannot be read as typed. */
function readReplacements({ value = '' }: Word, decode: Decode): Record<string, string> {
  const typed = value.replaceAll(ESCAPED_SPACE, ' ');
  const pairs = parseJson(typed) ?? parseJson(decode(typed));
  if (isReplacements(pairs)) return pairs;
  const problem = typed ? `cannot be ${quote(typed)}` : 'needs a value';
  throw new RuutError('option', `replace ${problem}; use, in single quotes, ${REPLACEMENTS}`);
}

function parseJson(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch {
    return undefined;
  }
}
