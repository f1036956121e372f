// Markdown is not read in code spans and escapes. The rest of a paragraph is "live": a link or a marker there counts.
import { TextBuilder } from '@ruut/core/internal/text';
import { HTML_OPEN_CLOSE_TAG_RE } from 'markdown-it/lib/common/html_re.mjs';
import { unescapeAll } from 'markdown-it/lib/common/utils.mjs';
import type { Leaf } from './leaves.ts';
import { JsxReader } from './mdx/jsx.ts';

/** What opens and closes a comment or a marker. A backtick between the two starts no code span. */
type Delimiters = [open: string, close: string];

/** A part of a paragraph in which Markdown is not read. */
interface Span {
  /** `code` is a code span or an escaped character. Tags and expressions are reported only for MDX. */
  kind: 'code' | 'comment' | 'tag' | 'expression';
  start: number;
  end: number;
}

/** Stands in for each character of code. It is no space and no punctuation. */
export const FILLER = 'x';
const HTML_COMMENT: Delimiters = ['<!--', '-->'];
const JSX_COMMENTS: Delimiters[] = [
  ['{/*', '*/}'],
  ['{ /*', '*/ }'],
];
/** The row below the head of a table, such as `| --- | :-: |`. */
const TABLE_RULE = /^[ \t>]*(?=[^\r\n]*\|)[|: \t]*-[-|: \t]*$/m;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
export const AUTOLINK = /<[A-Za-z][\w+.-]{1,31}:[^\s<>]*>/;
/** A comment in braces, also after a formatter has taken its stars for emphasis and written `{/_` or `{/\*`. */
const COMMENT_EXPRESSION = /^\{(?:\s*\/\*|\/(?:_|\\\*)\s)/;

let tagOrAutolink: RegExp | undefined;

/**
 * The source of a leaf with its code spans and escaped characters blanked out, so that a search
 * finds only what is live. In MDX, expressions other than comments are blanked too. Offsets stay as they are.
 */
export function liveText(text: string, leaf: Leaf, markerTags?: Delimiters): string {
  const raw = text.slice(leaf.start, leaf.end);
  if (!leaf.mdx && (leaf.kind === 'html' || !/[`\\]/.test(raw))) return raw;
  const blanked = (part: string): string => liveInline(part, leaf.mdx, markerTags);
  // A code span cannot leave its row of a table.
  return isTable(text, leaf) ? raw.replace(/[^\r\n]+/g, blanked) : blanked(raw);
}

/** Whether GitHub would read the paragraph as a table. */
export function isTable(text: string, leaf: Leaf): boolean {
  return leaf.kind === 'paragraph' && hasTableRule(text.slice(leaf.start, leaf.end));
}

export function hasTableRule(lines: string): boolean {
  return TABLE_RULE.test(lines);
}

/** As `liveText`, for the text of a paragraph. */
export function liveInline(raw: string, mdx = false, markerTags?: Delimiters): string {
  const result = new TextBuilder();
  let copied = 0;
  function blank(start: number, end: number): void {
    result.add(raw.slice(copied, start), FILLER.repeat(end - start));
    copied = end;
  }

  for (const { kind, start, end } of spansOf(raw, mdx, markerTags)) {
    if (kind === 'code' || (kind === 'expression' && !COMMENT_EXPRESSION.test(raw.slice(start, end))))
      blank(start, end);
    // A tag stays live for the links in its attributes. Only its `{` are blanked, so that no marker is found in it.
    else if (kind === 'tag')
      for (const { index } of raw.slice(start, end).matchAll(/\{/g)) blank(start + index, start + index + 1);
  }
  return result.text + raw.slice(copied);
}

/** The spans of a paragraph in order. Of two that overlap, the one that starts first holds the other. */
export function* spansOf(raw: string, mdx: boolean, markerTags?: Delimiters): Generator<Span> {
  const jsx = mdx ? new JsxReader(raw) : undefined;
  const endOfSpan = closingRunFinder(raw);
  // In MDX, the reader finds the end of a JSX comment.
  let comments = [markerTags, HTML_COMMENT, ...(jsx ? [] : JSX_COMMENTS)].filter((each) => each !== undefined);

  /** The span that starts at an offset or, if none does, the next offset at which one could. */
  function spanAt(start: number): Span | number {
    const character = raw[start];
    const comment = comments.find(([open]) => open[0] === character && raw.startsWith(open, start));
    if (comment) {
      const close = raw.indexOf(comment[1], start + 2);
      if (close >= 0) return { kind: 'comment', start, end: close + comment[1].length };
      // This comment is never closed, so no later one of its kind can be. Stop looking for them.
      comments = comments.filter((other) => other !== comment);
    } else if (character === '\\') {
      if (ASCII_PUNCTUATION.test(raw.charAt(start + 1))) return { kind: 'code', start, end: start + 2 };
    } else if (character === '`') {
      let runEnd = start;
      while (raw[runEnd] === '`') runEnd++;
      const end = endOfSpan(runEnd, runEnd - start);
      return end < 0 ? runEnd : { kind: 'code', start, end };
    } else if (jsx && (character === '<' || character === '{')) {
      const end = jsx.endOfItem(start);
      if (end >= 0) return { kind: character === '<' ? 'tag' : 'expression', start, end };
    } else if (character === '<') return Math.max(endOfTag(raw, start), start + 1);
    return start + 1;
  }

  const openers = `\\\`<{${markerTags?.[0].charAt(0) ?? ''}`;
  for (let at = 0; at < raw.length; ) {
    const found = openers.includes(raw.charAt(at)) ? spanAt(at) : at + 1;
    if (typeof found !== 'number') yield found;
    at = typeof found === 'number' ? found : found.end;
  }
}

/**
 * Replaces the matches of a pattern in the text of a paragraph, except those that start in a code span or an escape.
 *
 * @param pattern has the `g` flag, and no groups.
 */
export function replaceLive(raw: string, pattern: RegExp, replace: (match: string) => string): string {
  let live: string | undefined;
  return raw.replace(pattern, (match, at: number) => {
    live ??= liveInline(raw);
    return live[at] === raw[at] ? replace(match) : match;
  });
}

function endOfTag(raw: string, start: number): number {
  tagOrAutolink ??= new RegExp(`${HTML_OPEN_CLOSE_TAG_RE.source.slice(1)}|${AUTOLINK.source}`, 'y');
  tagOrAutolink.lastIndex = start;
  return tagOrAutolink.test(raw) ? tagOrAutolink.lastIndex : -1;
}

/** Returns a function that finds the end of the next run of exactly `length` backticks, or -1. */
function closingRunFinder(raw: string): (from: number, length: number) => number {
  // A search for a run that is not there would read the whole text each time, so the last run of each length is noted.
  const lastRuns = new Map<number, number>();
  const runs = /`+/g;
  for (let run = runs.exec(raw); run; run = runs.exec(raw)) lastRuns.set(run[0].length, run.index);

  return (from, length) => {
    if ((lastRuns.get(length) ?? -1) < from) return -1;
    runs.lastIndex = from;
    while ((runs.exec(raw) as RegExpExecArray)[0].length !== length);
    return runs.lastIndex;
  };
}

/** Undoes backslash escapes and character references. Text that has neither does not load the table of entities. */
export function unescaped(text: string): string {
  return /[\\&]/.test(text) ? unescapeAll(text) : text;
}
