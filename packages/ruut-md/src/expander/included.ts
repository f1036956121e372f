// What happens to an included Markdown file before and after it is expanded.
import { type Excerpt, excerptOf, sliced } from '@ruut/core/internal/select';
import type { Document } from '../directives/scope/document.ts';
import { movedTo } from '../directives/scope/included.ts';
import { frontMatterEnd } from '../markdown/scan.ts';

/** The text without its front matter. It gets a blank first line, or a `---` at its top would be front matter again. */
export function bodyOf(excerpt: Excerpt): Excerpt {
  const body = excerpt.lineNumber(0) === 1 ? sliced(excerpt, frontMatterEnd(excerpt.text)) : excerpt;
  return { ...body, text: `\n${body.text}`, lineNumber: (index) => body.lineNumber(Math.max(index - 1, 0)) };
}

/** The expanded text of a body, without that blank line, and with paths that work from the parent's folder. */
export function asPartOf(parent: Document, body: Excerpt, text: string): Excerpt {
  return excerptOf(movedTo(parent, { ...body, text }).slice(1), 'markdown', body.file);
}
