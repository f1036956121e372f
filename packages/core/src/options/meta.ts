import { type ErrorCode, quote, RuutError } from '../error.ts';
import { nearest } from '../nearest.ts';
import { optionFromText } from './check.ts';
import { DECLARATIONS, kebabCase, OPTIONS, type OptionName, type TreeOptions } from './declaration.ts';
import { ignoreWarnings } from './ignore.ts';

export interface MetaProblem {
  offset: number;
  code: ErrorCode;
  message: string;
}

/** The words after a fence's language, sorted into ours and the host's. */
export interface Meta {
  options: TreeOptions;
  /** Where each of our keys stands in the meta. */
  offsets: Partial<Record<OptionName, number>>;
  /** The host's words, exactly as typed. */
  rest: string[];
  title: string | undefined;
  errors: MetaProblem[];
  warnings: MetaProblem[];
}

export interface Word {
  raw: string;
  offset: number;
  key: string;
  value: string | undefined;
  unclosed: boolean;
}

const NAMES = new Map(DECLARATIONS.flatMap(([name]) => [name, kebabCase(name)].map((key) => [key, name] as const)));
const FORMATS: readonly string[] = OPTIONS.format.choices;
/** Keys of hosts and highlighters that look like a slip for one of ours, as `files` for `file`, but get no warning. */
const HOST_KEYS = new Set([
  'title',
  'lines',
  'icon',
  'link',
  'files',
  'bold',
  'hide',
  'word',
  'list',
  'path',
  'true',
  'jsonc',
  'json5',
]);
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '{': '}', '[': ']' };
/** What Shiki and Expressive Code mark: `/several words/`, which may go on as in `/a b/1-2` or `/a b/#id`. */
const BETWEEN_SLASHES = /\/(?:[^/\\=]|\\.|(?<!\s[\w-]+)=)+\/(?=[\d#,-]|\s|$)/y;
/** The keys whose value may be such words, and '' for none. After any other key, a `/` starts a path. */
const MARKING_KEYS = ['', 'ins', 'del', 'mark', 'add', 'rem'];

/** @param decode undoes the host's escapes in a value. */
export function parseMeta(text: string, decode: (value: string) => string): Meta {
  const options: Record<string, unknown> = {};
  const meta: Meta = { options, offsets: {}, rest: [], title: undefined, errors: [], warnings: [] };
  for (const word of splitWords(text)) {
    const { key, offset } = word;
    const isFormat = word.value === undefined && FORMATS.includes(key);
    const value = isFormat ? key : word.value && decode(word.value);
    const name = isFormat ? 'format' : NAMES.get(key);
    if (!name) {
      meta.rest.push(word.raw);
      if (key === 'title') meta.title = value;
      const meant = nearMiss(word);
      if (meant)
        meta.warnings.push({
          offset,
          code: 'option',
          message: `${quote(key)} is not an option; did you mean ${quote(meant)}?`,
        });
      continue;
    }
    try {
      if (word.unclosed) throw new RuutError('option', `the value of ${key} has no closing quote`);
      options[name] = optionFromText(name, value, options[name]);
      meta.offsets[name] = offset;
      if (name === 'ignore')
        for (const message of ignoreWarnings(value)) meta.warnings.push({ offset, code: 'option', message });
    } catch (error) {
      if (!(error instanceof RuutError)) throw error;
      meta.errors.push({ offset, code: error.code, message: error.message });
    }
  }
  return meta;
}

function nearMiss({ key, value }: Word): string | undefined {
  if (key.length < 4 || HOST_KEYS.has(key)) return undefined;
  const known = DECLARATIONS.map(([name]) => kebabCase(name)).concat(value === undefined ? FORMATS : []);
  return nearest(key, known, key.length >= 8 ? 2 : 1);
}

/** A word is `key`, `key=value` or anything else. Quotes, `{1, 3}`, `[a tab]` and `/some words/` may hold spaces. */
export function* splitWords(text: string): Generator<Word> {
  const start = /(?=\S)(?:([\w-]+)(=?))?/g;
  const tail = /\S*/y;
  // A quote or bracket that was not closed once is not searched for again, which would take quadratic time.
  const neverClosed = new Set<string>();
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [head, key = '', equals] = match;
    const from = match.index + head.length;
    const opener = text.charAt(from);
    const close = neverClosed.has(opener) ? -1 : findCloser(text, from);
    if (close < 0) neverClosed.add(opener);
    tail.lastIndex = Math.max(from, close, MARKING_KEYS.includes(key) ? endOfSlashes(text, from) : 0);
    tail.test(text);
    const end = tail.lastIndex;
    start.lastIndex = end;

    const quoted = opener === '"' || opener === "'";
    const value = quoted && close >= 0 ? text.slice(from + 1, close) : text.slice(from, end);
    yield {
      raw: text.slice(match.index, end),
      offset: match.index,
      key: equals || !value ? key : '',
      value: equals ? value : undefined,
      unclosed: quoted && close < 0,
    };
  }
}

function endOfSlashes(text: string, from: number): number {
  BETWEEN_SLASHES.lastIndex = from;
  return BETWEEN_SLASHES.test(text) ? BETWEEN_SLASHES.lastIndex : from;
}

/** A quote closes only at the end of a word, so `'it's'` needs no escape. */
function findCloser(text: string, from: number): number {
  const opener = text.charAt(from);
  const closer = CLOSERS[opener];
  if (!closer) return -1;
  if (closer !== opener) return text.indexOf(closer, from);
  for (let index = from + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === closer && text.charAt(index + 1).trim() === '') return index;
  }
  return -1;
}
