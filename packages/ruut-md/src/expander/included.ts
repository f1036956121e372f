// What happens to an included Markdown file before and after it is expanded.
import { relative, sep } from 'node:path';
import type { Document } from '../directives/scope/document.ts';
import { rebaseLinks } from '../markdown/included/links.ts';
import { frontMatterEnd } from '../markdown/scan.ts';
import { Draft } from '../text/draft.ts';
import { type Excerpt, excerptOf, sliced } from '../text/excerpt.ts';

/** The text without its front matter. It gets a blank first line, or a `---` at its top would be front matter again. */
export function bodyOf(excerpt: Excerpt): Excerpt {
  const body = excerpt.lineNumber(0) === 1 ? sliced(excerpt, frontMatterEnd(excerpt.text)) : excerpt;
  return { ...body, text: `\n${body.text}`, lineNumber: (index) => body.lineNumber(Math.max(index - 1, 0)) };
}

/** The expanded text of a body, without that blank line, and with links that work from the parent's folder. */
export function fittedTo(parent: Document, included: Document, text: string): Excerpt {
  const { file } = included.source;
  const folder = relative(parent.folder, included.folder).replaceAll(sep, '/');
  const rebased = folder === '' ? text : rebaseLinks(new Draft(text, file), folder);
  return excerptOf(rebased.slice(1), 'markdown', file);
}
