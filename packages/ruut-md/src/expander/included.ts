// What happens to an included Markdown file before and after it is expanded.
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf, sliced } from '@ruut/core/internal/select';
import type { Project } from '@ruut/core/node';
import type { Document } from '../directives/scope/document.ts';
import { type Move, rebaseLinks } from '../markdown/included/links.ts';
import { frontMatterEnd } from '../markdown/scan.ts';
import { Draft } from '../text/draft.ts';

/** The text without its front matter. It gets a blank first line, or a `---` at its top would be front matter again. */
export function bodyOf(excerpt: Excerpt): Excerpt {
  const body = excerpt.lineNumber(0) === 1 ? sliced(excerpt, frontMatterEnd(excerpt.text)) : excerpt;
  return { ...body, text: `\n${body.text}`, lineNumber: (index) => body.lineNumber(Math.max(index - 1, 0)) };
}

/** The expanded text of a body, without that blank line, and with links that work from the parent's folder. */
export function fittedTo(parent: Document, included: Document, text: string): Excerpt {
  const file = included.source.file as string;
  return excerptOf(rebased(parent, text, file).slice(1), 'markdown', file);
}

/** Markdown from a file, with links that work from the parent's folder. */
export function rebased(parent: Document, text: string, file: string): string {
  const folder = relative(parent.folder, dirname(file)).replaceAll(sep, '/');
  if (folder === '') return text;
  const { project, dottedUrls } = parent.expander;
  const move: Move = { folder, exists: (path) => exists(project, resolve(parent.folder, path)) };
  return rebaseLinks(new Draft(text, file), move, dottedUrls);
}

function exists(project: Project, path: string): boolean {
  const wanted = basename(path);
  try {
    return project.list(dirname(path)).some(({ name }) => name === wanted || name.startsWith(`${wanted}.`));
  } catch (error) {
    // The folder is missing, or outside the project.
    if (error instanceof RuutError) return false;
    throw error;
  }
}
