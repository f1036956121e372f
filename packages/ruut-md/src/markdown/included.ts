import { dirname, relative, sep } from 'node:path';
import { type Document, nested } from '../context.ts';
import { type Excerpt, excerptOf, sliced, sourceOf } from '../excerpt.ts';
import { expandMarkdown } from './expand.ts';
import { frontMatterEnd } from './scan.ts';

export function isMarkdown(file: string | undefined): boolean {
  return /\.(?:md|mdx|markdown|mdown|mkd)$/i.test(file ?? '');
}

/** An included Markdown file, expanded relative to itself, without its front matter and markers. */
export async function expandIncluded(parent: Document, excerpt: Excerpt): Promise<Excerpt> {
  const folder = dirname(excerpt.file as string);
  const body = excerpt.lineNumber(0) === 1 ? sliced(excerpt, frontMatterEnd(excerpt.text)) : excerpt;
  // A blank line first, so that a rule at the top of the body is not taken for front matter again.
  const shifted = {
    ...body,
    text: `\n${body.text}`,
    lineNumber: (index: number) => body.lineNumber(Math.max(index - 1, 0)),
  };
  const { text } = await expandMarkdown(nested(parent, sourceOf(shifted), folder));
  const { rebaseLinks } = await import('./links.ts');
  const rebased = rebaseLinks(text, relative(parent.folder, folder).replaceAll(sep, '/'));
  return excerptOf(rebased.slice(1), 'markdown', excerpt.file);
}
