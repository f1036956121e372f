// A drawing in `<pre>` may have tags and entities in it. It is read without them, and mended around them.
import { endOfLine, lineEndAt, type Source, startOfNextLine } from '@ruut/core/internal/text';
import { diffWordsWithSpace } from 'diff';
import { liveText } from '../../markdown/code-spans.ts';
import { contentsOf } from '../../markdown/contents.ts';
import { decoded } from '../../markdown/html.ts';
import { scan } from '../../markdown/scan.ts';
import { applyEdits, type Edit } from '../../text/edits.ts';
import type { Range } from '../../text/ranges.ts';
import type { CodeBlock } from './code-block.ts';

/** One line of a drawing. */
interface Line {
  range: Range;
  /** What a reader sees. */
  text: string;
  /** The range in the page of each character of `text`. An entity such as `&lt;` has a longer range. */
  characters: Range[];
}

const OPENER = /<pre(?:\s[^<>]*)?>/gi;
const PIECE = /(<\/?[a-z][^<>]*>|<!--.*?-->)|(&#?\w+;)|./gis;

export function preBlocks(source: Source): CodeBlock[] {
  const { text } = source;
  const blocks: CodeBlock[] = [];
  let done = 0;
  for (const leaf of scan(source, OPENER).filter(({ kind }) => kind === 'html')) {
    const live = liveText(text, leaf);
    for (const { index, 0: opener } of live.matchAll(OPENER)) {
      const start = leaf.start + index;
      if (start < done || contentsOf(source).isHidden(start)) continue;
      const length = text.slice(start).search(/<\/pre\s*>/i);
      if (length < 0) return blocks;
      done = start + length;
      blocks.push(blockOf(source, start, linesOf(text, start + opener.length, done, leaf.prefix), leaf.prefix));
    }
  }
  return blocks;
}

function linesOf(text: string, from: number, to: number, prefix: string): Line[] {
  const lines: Line[] = [];
  for (let at = from; at < to; at = startOfNextLine(text, at)) {
    const end = Math.min(endOfLine(text, at), to);
    const start = at > from && text.startsWith(prefix, at) ? Math.min(at + prefix.length, end) : at;
    const line: Line = { range: [start, end], text: '', characters: [] };
    for (const { index, 0: piece, 1: tag, 2: entity } of text.slice(start, end).matchAll(PIECE)) {
      const seen = tag ? '' : entity ? decoded(entity) : piece;
      line.text += seen;
      for (let count = 0; count < seen.length; count++)
        line.characters.push([start + index, start + index + piece.length]);
    }
    lines.push(line);
  }
  return lines;
}

function blockOf(source: Source, start: number, lines: Line[], prefix: string): CodeBlock {
  const { text } = source;
  const from = lines[0]?.range[0] ?? start;
  return {
    start,
    info: '',
    body: lines.map((line) => `${line.text}\n`).join(''),
    typed: () => text.slice(from, lines.at(-1)?.range[1] ?? from),
    placeMeta: () => source.placeAt(start),
    placeBody({ line = 1, column = 1 }) {
      const { characters = [], range = [start] } = lines[line - 1] ?? {};
      return source.placeAt((characters[column - 1] ?? range)[0]);
    },
    editsFor(mended, addsRows) {
      // A row that moves would arrive without its tags, or take on those of the row whose place it gets.
      const isChanged = (line: Line, index: number): boolean => mended[index]?.join('\n') !== line.text;
      const losesTags =
        addsRows && lines.some((line, index) => isChanged(line, index) && tagOpenersOf(text, line).length > 0);
      return (!losesTags && editsOf(text, lines, mended, prefix)) || 'its HTML tags would be lost';
    },
  };
}

function editsOf(page: string, lines: Line[], mended: string[][], prefix: string): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const [index, line] of lines.entries()) {
    const texts = mended[index] ?? [line.text];
    const [start, end] = line.range;
    const tags = tagOpenersOf(page, line);
    if (texts.length === 0 && tags.filter((tag) => tag === '</').length * 2 !== tags.length) return undefined;
    // A removed line reaches up to the next one, or up to `</pre>`.
    if (texts.length === 0) edits.push({ start, end: lines[index + 1]?.range[0] ?? page.indexOf('<', end), text: '' });
    else if (texts.length > 1)
      edits.push({ start, end, text: texts.map(escaped).join(lineEndAt(page, start) + prefix) });
    else if (texts[0] !== line.text) edits.push({ start, end, text: reworded(page, line, texts[0] as string) });
  }
  return edits;
}

/** The `<` or `</` of each tag in a line. */
function tagOpenersOf(page: string, { range }: Line): string[] {
  return page.slice(...range).match(/<\/?(?=[a-z!])/gi) ?? [];
}

/** The HTML of a line with its text changed to `wanted`, and its tags left where they were. */
function reworded(page: string, { range: [start, end], text, characters }: Line, wanted: string): string {
  const edits: Edit[] = [];
  let at = 0;
  let removedAt: number | undefined;
  for (const { value, added, removed } of diffWordsWithSpace(text, wanted)) {
    // New words go where the old ones were, or else right after the words before them.
    const offset = (removedAt ?? characters[at - 1]?.[1] ?? start) - start;
    if (added) edits.unshift({ start: offset, end: offset, text: escaped(value) });
    const gone = removed ? characters.slice(at, at + value.length) : [];
    for (const [from, to] of gone) edits.push({ start: from - start, end: to - start, text: '' });
    removedAt = gone[0]?.[0];
    if (!added) at += value.length;
  }
  return applyEdits(page.slice(start, end), edits);
}

function escaped(text: string): string {
  return text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/<(?=[a-z/!?])/gi, '&lt;');
}
