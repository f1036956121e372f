import { posix } from 'node:path';
import { Source } from '@ruut/core/internal';
import { applyEdits, type Edit } from '../text/edits.ts';
import { liveText } from './code-spans.ts';
import { scan } from './scan.ts';

type Range = [start: number, end: number];

const TITLE = /(?:"[^"]{0,1000}"|'[^']{0,1000}'|\([^()]{0,1000}\))/.source;
const BARE = /(?:[^\s()]|\([^\s()]{0,200}\)){1,2000}/.source;
const INLINE = new RegExp(`\\(\\s{0,100}(?:<([^<>\\n]*)>|(${BARE}))(?:\\s{1,100}${TITLE})?\\s{0,100}\\)`, 'dy');
const DEFINITION = new RegExp(
  `[ \\t>]*\\[(?!\\^)[^[\\]]{1,999}\\]:[ \\t]*\\n?[ \\t>]*(?:<([^<>\\n]*)>|(\\S+))(?:\\s+${TITLE})?[ \\t]*(?:\\n|$)`,
  'dy',
);
const TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
const ATTRIBUTE = /\s(?:src|href|poster|(srcset))\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi;

/**
 * Makes the relative links and images of an included file work from the file that includes it.
 *
 * @param folder leads from the including file's folder to the included one's, with `/`.
 */
export function rebaseLinks(markdown: string, folder: string): string {
  if (folder === '') return markdown;
  const base = folder.replace(/[\s%#?()<>&"'\\]/g, (character) =>
    character < '\x80'
      ? `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
      : encodeURIComponent(character),
  );
  const edits: Edit[] = [];

  for (const leaf of scan(new Source(markdown), /\][(:]|(?:src|href|poster|srcset)\s*=/gi)) {
    if (leaf.kind === 'fence') continue;
    const live = liveText(markdown, leaf);
    const ranges = [...inTags(live), ...(leaf.kind === 'html' ? [] : [...inDefinitions(live), ...inLinks(live)])];
    for (const [from, to] of ranges) {
      const [start, end] = [leaf.start + from, leaf.start + to];
      const [, path, rest] = /^(?![a-z][a-z\d+.-]*:|[/#?{])([^#?]+)(.*)$/is.exec(markdown.slice(start, end)) ?? [];
      if (path) edits.push({ start, end, text: posix.join(base, path) + rest });
    }
  }
  return applyEdits(markdown, edits);
}

function destination(match: RegExpExecArray): Range {
  return match.indices?.findLast(Boolean) as Range;
}

function* inLinks(live: string): Generator<Range> {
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

/** Definitions stand at the start of a paragraph, one after another. */
function* inDefinitions(live: string): Generator<Range> {
  DEFINITION.lastIndex = 0;
  for (let match = DEFINITION.exec(live); match; match = DEFINITION.exec(live)) yield destination(match);
}

function* inTags(live: string): Generator<Range> {
  for (const tag of live.matchAll(TAG)) {
    for (const attribute of tag[0].matchAll(ATTRIBUTE)) {
      const [start, end] = destination(attribute).map((offset) => tag.index + offset) as Range;
      if (!attribute[1]) yield [start, end];
      else if (!live.slice(start, end).includes('data:')) {
        for (const { 0: item, 1: url = '', index } of live.slice(start, end).matchAll(/(?:^|,)\s*([^\s,]+)/g)) {
          yield [start + index + item.length - url.length, start + index + item.length];
        }
      }
    }
  }
}
