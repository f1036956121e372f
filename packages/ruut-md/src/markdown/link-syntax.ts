// Where the destinations of links are, in the live text of a paragraph.
import type { Range } from '../text/ranges.ts';

const TITLE = /(?:"[^"]{0,1000}"|'[^']{0,1000}'|\([^()]{0,1000}\))/.source;
const BARE = /(?:[^\s()]|\([^\s()]{0,200}\)){1,2000}/.source;
/** `(url "title")`, after the text of a link. */
const INLINE = new RegExp(`\\(\\s{0,100}(?:<([^<>\\n]*)>|(${BARE}))(?:\\s{1,100}${TITLE})?\\s{0,100}\\)`, 'dy');
/** `[label]: url "title"`, with its line end. */
const DEFINITION = new RegExp(
  `[ \\t>]*\\[(?!\\^)([^[\\]]{1,999})\\]:[ \\t]*(?:\\n[ \\t>]*)?(?:<([^<>\\n]*)>|(\\S+))(?:\\s+${TITLE})?[ \\t]*(?:\\n|$)`,
  'dy',
);

/** The range of the last group that matched. */
export function rangeOfLastGroup(match: RegExpExecArray): Range {
  return match.indices?.findLast(Boolean) as Range;
}

/** Link definitions stand at the start of a paragraph, one after another. The first group of each is its label. */
export function* linkDefinitions(paragraph: string): Generator<RegExpExecArray> {
  for (let at = 0; ; ) {
    DEFINITION.lastIndex = at;
    const match = DEFINITION.exec(paragraph);
    if (!match) return;
    at = DEFINITION.lastIndex;
    yield match;
  }
}

/** The links and images that have their URL in parentheses. Neither range holds the brackets around it. */
export function* inlineLinks(live: string): Generator<{ text: Range; url: Range }> {
  const textStarts: number[] = [];
  for (const bracket = /[[\]]/g; bracket.test(live); ) {
    const after = bracket.lastIndex;
    if (live[after - 1] === '[') {
      textStarts.push(after);
      continue;
    }
    const textStart = textStarts.pop();
    if (textStart === undefined) continue;
    INLINE.lastIndex = after;
    const match = INLINE.exec(live);
    if (!match) continue;
    bracket.lastIndex = INLINE.lastIndex;
    yield { text: [textStart, after - 1], url: rangeOfLastGroup(match) };
  }
}

/** The URLs of link definitions, then those of links and images. */
export function* urlRanges(live: string): Generator<Range> {
  for (const definition of linkDefinitions(live)) yield rangeOfLastGroup(definition);
  for (const { url } of inlineLinks(live)) yield url;
}

/** Undoes percent-encoding. Text that is not valid as such, like `100%`, stays as it is. */
export function percentDecoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** `encodeURIComponent` leaves parentheses and `'` alone, and they would end a link. */
export function percentEncoded(character: string): string {
  if (character >= '\x80') return encodeURIComponent(character);
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
