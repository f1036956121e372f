// Link definitions and footnotes, and the references to them.
import { checkLimit } from '@ruut/core/internal/errors';
import { endOfLine, type Source, startOfNextLine, withLineFeeds } from '@ruut/core/internal/text';
import { liveText } from './code-spans.ts';
import { isBlank } from './containers.ts';
import type { Leaf } from './leaves.ts';
import { collect } from './limits.ts';
import { linkDefinitions, rangeOfLastGroup } from './link-syntax.ts';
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

const FOOTNOTE = /^ {0,3}\[(\^[^\s[\]]{1,999})\]:/gm;
/** `[label]`, unless it is the text of `[text](url)` or `[text][label]`. */
const REFERENCE = /\[(\^[^\s[\]]{1,999})\]|\[([^[\]]{1,999})\](?!\(|\[[^\]^])/dg;

/** Labels match whatever their case and spacing. */
export function keyOf(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();
}

export function definitionsOf(source: Source): Definition[] {
  const found: Definition[] = [];
  for (const leaf of proseOf(source, /\]:/g)) {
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

/** The keys of everything in a document that looks like a `[reference]`, in the order of their first use. */
export function referencesOf(source: Source): Set<string> {
  const keys = new Set<string>();
  for (const leaf of proseOf(source, /\[/g)) {
    const live = liveText(source.text, leaf);
    for (const match of live.matchAll(REFERENCE)) {
      const [start, end] = rangeOfLastGroup(match);
      const isDefinition = live[end + 1] === ':' && (match.index === 0 || live[match.index - 1] === '\n');
      if (isDefinition) continue;
      keys.add(keyOf(source.text.slice(leaf.start + start, leaf.start + end).replace(/[\r\n][\s>]*/g, ' ')));
      checkLimit('pageItems', keys.size);
    }
  }
  return keys;
}

function proseOf(source: Source, wanted: RegExp): Leaf[] {
  return scan(source, wanted).filter(({ kind }) => kind === 'paragraph' || kind === 'heading');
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
