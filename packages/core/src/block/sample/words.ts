import JSON5 from 'json5';
import { quote, RuutError } from '../../error.ts';
import { type MetaProblem, splitWords, type Word } from '../../options/meta.ts';
import { isReplacements, REPLACEMENTS } from './options.ts';
import { slipIn } from './slips.ts';

/** What the words of a sample's fence ask for, by their keys. */
export interface Sample {
  file: { path: string; lines: LineRange | undefined };
  region?: string;
  symbol?: string;
  body?: boolean;
  dedent?: boolean;
  /** The names of the regions to leave out. It is empty for `omit` with no value. */
  omit?: string[];
  replace?: Record<string, string>;
}

/** With no `last`, it runs to the end of the file. */
export interface LineRange {
  first: number;
  last: number | undefined;
}

/** The info string of a sample's fence, sorted into our words and the host's. */
export interface SampleWords {
  /** If there are errors, any key may be missing, even `file`. */
  sample: Sample;
  /** Where each of our keys stands in the info string. */
  offsets: Partial<Record<keyof Sample, number>>;
  /** The language and the host's other words, exactly as typed. */
  info: string;
  errors: MetaProblem[];
  warnings: MetaProblem[];
}

type Decode = (value: string) => string;

const READERS: { [Key in keyof Sample]-?: (word: Word, decode: Decode) => Sample[Key] } = {
  file: (word, decode) => readPath(readText(word, decode, 'PATH')),
  region: (word, decode) => readText(word, decode, 'NAME'),
  symbol: (word, decode) => readText(word, decode, 'NAME'),
  body: readFlag,
  dedent: readFlag,
  omit: (word, decode) => (word.value === undefined ? [] : readText(word, decode, 'NAME,NAME').split(/\s*,\s*/)),
  replace: readReplacements,
};

/** Stands for the space in `a\ b.ts` while the words are split. Markdown replaces this character, so no page has it. */
const ESCAPED_SPACE = '\0';
/** `#L3`, `#L3-` and `#L3-L9`. Like remark-code-import, this takes `#L3L9` for `#L3`, and `#` for the whole file. */
const LINES = /#(?:L(\d+)(-?)(?:L(\d+))?)?$/;

/** @param decode undoes the host's escapes in a value. */
export function readSampleWords(info: string, decode: Decode): SampleWords {
  const sample: Record<string, unknown> = {};
  const offsets: SampleWords['offsets'] = {};
  const hostWords: string[] = [];
  const errors: MetaProblem[] = [];
  const warnings: MetaProblem[] = [];

  for (const word of splitWords(info.replaceAll('\\ ', `\\${ESCAPED_SPACE}`))) {
    const { offset } = word;
    const isLanguage = offsets.file === undefined && hostWords.length === 0 && word.key !== 'file';
    const warn = (message: string): unknown => warnings.push({ offset, code: 'option', message });
    if (isLanguage || !Object.hasOwn(READERS, word.key)) {
      // A fence that starts with `file=` has no language, and the host would take its next word for one.
      if (!isLanguage && hostWords.length === 0) hostWords.push('text');
      hostWords.push(info.slice(offset, offset + word.raw.length));
      const slip = !isLanguage && slipIn(word);
      if (slip) warn(slip);
      continue;
    }
    const key = word.key as keyof Sample;
    if (key in offsets) {
      warn(`${key} is given twice, and only the first counts`);
      continue;
    }
    offsets[key] = offset;
    try {
      if (word.unclosed) throw new RuutError('option', `the value of ${key} has no closing quote`);
      sample[key] = READERS[key](word, decode);
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      errors.push({ offset, code: error.code, message: error.message });
    }
  }
  if (sample.body && !('symbol' in offsets))
    errors.push({ offset: offsets.body ?? 0, code: 'option', message: 'body is a part of a symbol; add symbol=NAME' });
  return { sample: sample as unknown as Sample, offsets, info: hostWords.join(' '), errors, warnings };
}

function readText({ key, value }: Word, decode: Decode, placeholder: string): string {
  if (!value) throw new RuutError('option', `${key} needs a value; use ${key}=${placeholder}`);
  return decode(value).replaceAll(`\\${ESCAPED_SPACE}`, ' ');
}

function readFlag({ key, value = 'true' }: Word): boolean {
  if (value === 'true' || value === 'false') return value === 'true';
  throw new RuutError('option', `${key} cannot be ${quote(value)}; use true or false`);
}

function readPath(typed: string): Sample['file'] {
  const match = LINES.exec(typed);
  if (!match) return { path: typed, lines: undefined };
  const path = typed.slice(0, match.index);
  const [range, from, dash, to] = match;
  if (path === '') throw new RuutError('option', `file needs a path before ${quote(range)}`);
  if (from === undefined) return { path, lines: undefined };

  // For remark-code-import, line 0 is the first line too.
  const first = Math.max(Number(from), 1);
  if (!dash) return { path, lines: { first, last: first } };
  const last = to === undefined ? undefined : Number(to);
  if (last !== undefined && last < first)
    throw new RuutError('option', `the range ${range} ends before it starts; put the first line first`);
  return { path, lines: { first, last } };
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
