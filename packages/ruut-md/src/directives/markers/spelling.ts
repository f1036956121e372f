// A marker is written with the document's tags, `<!--{ … }-->` unless the config has others, or as an MDX comment.
import { FILLER } from '../../markdown/code-spans.ts';
import { escapeRegExp } from '../../text/escape-regexp.ts';
import type { Tags } from '../scope/document.ts';

export const MDX_TAGS: Tags = { open: '{/* ruut:', close: '*/}', end: 'end' };

/** The start of an MDX marker, with any spaces that a formatter may have added or removed. */
const MDX_OPEN = /\{\s*\/\*\s*ruut:/.source;
/**
 * In a `.md` file, formatters take the stars of an MDX marker for emphasis, and write `_` or `\*`. By the time that we
 * search the text, `liveText` has turned `\*` into two fillers.
 */
const MANGLED_STAR = `(?:\\\\?[*_]|${FILLER}{2})`;
const MANGLED_MDX_OPEN = `\\{/${MANGLED_STAR}\\s*ruut:`;

/** A `ruut` fence, a sample or a slip of its `file=`, an include line, `:toc:` or `:name: value`. */
const MAYBE_OTHER_DIRECTIVE = /[`~][ \t]*[Rr][Uu][Uu][Tt]|(?:[Ff]iles?|FILE|fiel|flie)=|include::|:toc:|^:\w[\w-]*:/
  .source;

export interface Spelling {
  tags: Tags;
  /** Matches wherever a marker or another directive might be. */
  hint: RegExp;
  /** Matches the start of a marker. Group 1 is set for an MDX marker, and group 2 for one damaged by a formatter. */
  opener: RegExp;
}

const spellings = new Map<string, Spelling>();

export function spellingOf(tags: Tags): Spelling {
  const key = `${tags.open}\n${tags.end}\n${tags.close}`;
  let spelling = spellings.get(key);
  if (!spelling) {
    const open = escapeRegExp(tags.open);
    // Tags from a config can have stars too, as `/*` does. A damaged marker then looks like any other comment, so only
    // a damaged end marker, whose whole text is known, is reported.
    const mangledEnd = tags.open.includes('*') ? `|${loosely(tags.open + tags.end + tags.close)}` : '';
    const opener = new RegExp(`(${MDX_OPEN})|${open}|(${MANGLED_MDX_OPEN}${mangledEnd})`, 'g');
    spelling = { tags, opener, hint: new RegExp(`${open}|ruut:${mangledEnd}|${MAYBE_OTHER_DIRECTIVE}`, 'gm') };
    spellings.set(key, spelling);
  }
  return spelling;
}

/** A pattern that matches the text as a formatter may leave it: with other spacing, and `_` or `\*` for its stars. */
function loosely(text: string): string {
  const characters = [...text.replace(/\s/g, '')];
  return characters.map((character) => (character === '*' ? MANGLED_STAR : escapeRegExp(character))).join('\\s*');
}
