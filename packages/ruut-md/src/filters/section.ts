import { RuutError } from '@ruut/core';
import { quote, suggest } from '@ruut/core/internal/errors';
import { type Excerpt, nameOf, sliced, type Warn, wantsBody } from '@ruut/core/internal/select';
import { startOfNextLine } from '@ruut/core/internal/text';
import type { Heading } from '../markdown/heading-anchors.ts';
import { shownHeadings } from '../markdown/toc.ts';
import { Draft } from '../text/draft.ts';
import { isMarkdown } from '../text/file-types.ts';

/** Files that we include as plain text, but whose headings are Markdown's: `a.qmd`, `README`, `README.md.in`. */
const OTHER_MARKDOWN = /(?:\.(?:[qr]md|mdoc|mdc|svx|mdwn|mkdn|mdx?\.\w+)|[\\/](?:readme|changelog))$/i;
/** The `{#id}` with which Docusaurus, VitePress and MkDocs give a heading its anchor. */
const OWN_ANCHOR = /\s*\\?\{:?\s*#([^\s}]+)\s*\}$/;
/** In a label: an escaped character, or the signs of code and emphasis. */
const MARKUP = /\\(.)|(`+) ?(.*?) ?\2|[*~]|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu;

/** `section: heading [body]`: a heading and the text below it, up to the next heading of the same or a higher level. */
export function selectSection(excerpt: Excerpt, [wanted = '', part]: string[], warn?: Warn): Excerpt {
  const onlyBody = wantsBody(part, 'heading');
  const { text, file } = excerpt;
  if (file && !isMarkdown(file) && !OTHER_MARKDOWN.test(file))
    warn?.(
      `${nameOf(excerpt)} is not Markdown, but section takes each line that starts with "# " for a heading, and may end early; use region or lines`,
    );
  const headings = shownHeadings(new Draft(text, file));
  const heading = headingCalled(wanted, headings, excerpt);

  // A heading in a quote or a list item ends no section outside it, and its own section ends with the quote or the item.
  const containerEnd = (each: Heading): number => each.leaf.containerEnd;
  const next = headings
    .slice(headings.indexOf(heading) + 1)
    .find((each) => each.level <= heading.level && containerEnd(each) >= containerEnd(heading));
  const end = Math.min(next?.offset ?? text.length, containerEnd(heading));
  return sliced(excerpt, onlyBody ? startOfNextLine(text, heading.range[1]) : heading.offset, end);
}

/** Finds a heading by its text or, if no heading has that text, by its anchor, which may be given as `#usage`. */
function headingCalled(wanted: string, headings: Heading[], excerpt: Excerpt): Heading {
  const anchor = wanted.replace(/^#/, '');
  const byText = headings.filter((each) => wanted === plainText(each) || wanted === each.label);
  if (byText.length > 1) {
    const choices = byText.slice(0, 20).map((each) => `#${anchorOf(each)}`);
    throw new RuutError('ambiguous', `the section ${quote(wanted)} is ambiguous; use one of ${choices.join(', ')}`);
  }
  const found = byText[0] ?? headings.find((each) => anchorOf(each) === anchor || each.anchor === anchor);
  if (found) return found;

  const advice = headings.length > 0 ? suggest(wanted, headings.slice(0, 100).map(plainText)) : 'it has no headings';
  throw new RuutError('missing', `${nameOf(excerpt)} has no section ${quote(wanted)}; ${advice}`);
}

/** The text of a heading as a reader sees it, without markup or `{#id}`. */
function plainText({ label }: Heading): string {
  return label.replace(OWN_ANCHOR, '').replace(MARKUP, (_, escaped, __, code) => escaped ?? code ?? '');
}

function anchorOf({ id, anchor }: Heading): string {
  return id ?? anchor;
}
