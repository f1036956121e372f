// The ways to write a marker: with the document's tags, `<!--{ … }-->` unless the config has others, or as an MDX comment.
import { FILLER } from '../../markdown/code-spans.ts';
import { escapeRegExp } from '../../text/escape-regexp.ts';
import type { Tags } from '../scope/document.ts';

export const MDX_TAGS: Tags = { open: '{/* ruut:', close: '*/}', end: 'end' };

/** Formatters add and remove spaces. */
const MDX_OPEN = /\{\s*\/\*\s*ruut:/.source;
/** In `.md`, they take the stars for emphasis, and write `_` or `\*`. An escape is blanked out in live text. */
const MANGLED_STAR = `(?:\\\\?[*_]|${FILLER}{2})`;
const MANGLED_MDX_OPEN = `\\{/${MANGLED_STAR}\\s*ruut:`;

/** A `ruut` fence, a sample, an include line, `:toc:` or `:name: value`. */
const MAYBE_OTHER_DIRECTIVE = /[`~][ \t]*[Rr][Uu][Uu][Tt]|file=|include::|:toc:|^:\w[\w-]*:/.source;

export interface Spelling {
  tags: Tags;
  /** Matches wherever a marker or another directive might be. */
  hint: RegExp;
  /** Matches the start of a marker. Group 1 is that of an MDX marker, and group 2 one that a formatter has changed. */
  opener: RegExp;
}

const spellings = new Map<string, Spelling>();

export function spellingOf(tags: Tags): Spelling {
  const key = `${tags.open}\n${tags.end}\n${tags.close}`;
  let spelling = spellings.get(key);
  if (!spelling) {
    const open = escapeRegExp(tags.open);
    // Of other tags, only a changed end marker is sure not to be an ordinary comment.
    const mangledEnd = tags.open.includes('*') ? `|${loosely(tags.open + tags.end + tags.close)}` : '';
    const opener = new RegExp(`(${MDX_OPEN})|${open}|(${MANGLED_MDX_OPEN}${mangledEnd})`, 'g');
    spelling = { tags, opener, hint: new RegExp(`${open}|ruut:${mangledEnd}|${MAYBE_OTHER_DIRECTIVE}`, 'gm') };
    spellings.set(key, spelling);
  }
  return spelling;
}

/** A pattern for the text with any spaces, and with its stars in any form. */
function loosely(text: string): string {
  const characters = [...text.replace(/\s/g, '')];
  return characters.map((character) => (character === '*' ? MANGLED_STAR : escapeRegExp(character))).join('\\s*');
}
