// Link definitions and footnotes, and the references to them.
import { endOfLine, type Source, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import type { Range } from '../text/ranges.ts';
import { isBlank } from './containers.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { linkDefinitions, rangeOfLastGroup } from './link-syntax.ts';
import { holdsMarkdown, liveProse } from './prose.ts';
import { scan } from './scan.ts';

export interface Definition {
  /** The label in the form that references are matched by (see `keyOf`). A footnote's key starts with `^`. */
  key: string;
  /** The label as typed. */
  label: string;
  /** All of the definition, without the prefix of its list item or quote. */
  text: string;
  /** The URL, or the text of the footnote. */
  meaning: string;
  /** Where its paragraph starts. */
  offset: number;
}

/** The use of a definition: `[text][label]`, `[label][]` or `[label]`. Neither range holds the brackets. */
export interface Reference {
  key: string;
  label: Range;
  /** It is `label` itself, the same array, unless the use has a text of its own. */
  text: Range;
  leaf: Leaf;
}

const FOOTNOTE = /^ {0,3}\[(\^[^\s[\]]{1,999})\]:/gm;
/** `[label]`, unless it starts a definition or is the text of `[text](url)` or `[text][label]`. */
const LABEL = /(?:\[\^[^\s[\]]{1,999}\]|\[[^[\]]{1,999}\](?!\(|\[[^\]^]))(?!:(?<=^ *\[[^[\]]*\]:))/my;

/** Labels match whatever their case and spacing. */
export function keyOf(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();
}

export function definitionsOf(source: Source): Definition[] {
  const found: Definition[] = [];
  for (const leaf of scan(source, /\]:/g, ({ kind }) => kind === 'paragraph' || kind === 'heading')) {
    const { content, markup } = leaf.token;
    if (markup[0] === '#') continue;
    const add = (label: string, text: string, meaning: string): void =>
      collect(found, { key: keyOf(label), label, text: text.trim(), meaning, offset: leaf.start });

    for (const match of linkDefinitions(content))
      add(match[1] as string, match[0], content.slice(...rangeOfLastGroup(match)));

    // A footnote runs up to the next one. The last footnote of a paragraph also takes the indented blocks below it.
    const footnotes = content.matchAll(FOOTNOTE);
    for (let footnote = footnotes.next().value; footnote; ) {
      const next = footnotes.next().value;
      const text = content.slice(footnote.index, next?.index) + (next ? '' : indentedAfter(source.text, leaf));
      add(footnote[1] as string, text, text.slice(footnote[0].length).trim());
      footnote = next;
    }
  }
  return found;
}

/** Everything in a document that looks like the use of a definition. */
export function referencesOf(source: Source): Reference[] {
  const found: Reference[] = [];
  for (const leaf of scan(source, /\[/g, holdsMarkdown)) {
    const live = liveProse(source.text, leaf);
    const starts: number[] = [];
    let previous: Range | undefined;
    for (const { 0: bracket, index } of live.matchAll(/[[\]]/g)) {
      if (bracket === '[') starts.push(index + 1);
      const start = bracket === ']' ? starts.pop() : undefined;
      if (start === undefined) continue;
      const label: Range = [leaf.start + start, leaf.start + index];
      LABEL.lastIndex = start - 1;
      if (LABEL.test(live)) {
        const key = keyOf(source.text.slice(...label).replace(/[\r\n][\s>]*/g, ' '));
        const text = previous?.[1] === label[0] - ']['.length && key[0] !== '^' ? previous : label;
        collect(found, { key, label, text, leaf });
      }
      previous = label;
    }
  }
  return found;
}

/** The indented lines after a leaf, with the line end before them. */
function indentedAfter(text: string, { end, prefix }: Leaf): string {
  let last = end;
  for (let at = startOfNextLine(text, end); at < text.length; at = startOfNextLine(text, at)) {
    const line = text.slice(at, endOfLine(text, at));
    if (isBlank(line)) continue;
    if (!line.startsWith(`${prefix}    `) && !line.startsWith(`${prefix}\t`)) break;
    last = at + line.length;
  }
  const lines = withLineFeeds(text.slice(end, last));
  return prefix ? lines.replace(new RegExp(`\\n[ \\t>]{0,${prefix.length}}`, 'g'), '\n') : lines;
}
