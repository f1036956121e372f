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
export function destination(match: RegExpExecArray): Range {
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

/** Those of link definitions, then those of links and images. Angle brackets around one are not part of it. */
export function* destinations(live: string): Generator<Range> {
  for (const definition of linkDefinitions(live)) yield destination(definition);
  let open = 0;
  for (const bracket = /[[\]]/g; bracket.test(live); ) {
    if (live[bracket.lastIndex - 1] === '[') open++;
    else if (open > 0) {
      open--;
      INLINE.lastIndex = bracket.lastIndex;
      const match = INLINE.exec(live);
      if (!match) continue;
      bracket.lastIndex = INLINE.lastIndex;
      yield destination(match);
    }
  }
}
