// What a heading may hold beside its text: comments, an anchor of its own, and JSX.
import { startOfLine } from '@ruut/core/internal/text';
import { liveInline, replaceLive } from './code-spans.ts';

const OMIT = /(?:<!--|\{\/\*) *omit (?:in|from) toc *(?:-->|\*\/\})/i;
const OMIT_ALONE = new RegExp(`^[\\s>]*${OMIT.source}\\s*$`, 'i');
const OMIT_NEXT = new RegExp(`[ \\t]*${OMIT.source}`, 'iy');
/** `{#id}` at the end, which may be escaped, or `#id` in a comment. */
const OWN_ANCHOR = /(?:\\?\{#([^\s{}\\]+)\\?\}|\{\/\* *#([^\s{}*]+) *\*\/\})$/;
const JSX_COMMENT = /\{\/\*.{0,1000}?\*\/\}/gs;
const JSX_STRING = /\{"[^"\\]*"\}/g;
const JSX_VALUE = /(?<=\w=)\{(?:[^{}]|\{[^{}]*\}){1,1000}\}/g;

/**
 * Whether a comment asks to leave a heading out of a table of contents.
 *
 * @param lineStart is the offset at which the heading's line starts, and `end` the one at which the heading ends.
 */
export function isOmitted(text: string, content: string, lineStart: number, end: number): boolean {
  if (OMIT.test(content) && OMIT.test(liveInline(content))) return true;
  // The comment of an HTML heading may follow its end tag.
  OMIT_NEXT.lastIndex = end;
  if (OMIT_NEXT.test(text)) return true;
  const aboveEnd = lineStart - (text.endsWith('\r\n', lineStart) ? 2 : 1);
  const near = text.slice(Math.max(aboveEnd - 200, 0), Math.max(aboveEnd, 0));
  return OMIT_ALONE.test(near.slice(startOfLine(near, near.length)));
}

/** Takes the JSX out of a heading's text. In MDX, a final `{#id}` is taken out too, and returned as `ownAnchor`. */
export function withoutJsx(typed: string, mdx: boolean): { content: string; ownAnchor?: string | undefined } {
  if (!typed.includes('{')) return { content: typed };
  const own = mdx ? OWN_ANCHOR.exec(typed) : null;
  const content = replaceLive(typed.slice(0, own?.index), JSX_COMMENT, () => '<!-- -->');
  if (!mdx) return { content };
  const withText = replaceLive(content, JSX_STRING, (string) => string.slice(2, -2).replace(/[*_`[\]~&]/g, '\\$&'));
  return { content: replaceLive(withText, JSX_VALUE, () => '""'), ownAnchor: own?.[1] ?? own?.[2] };
}
