// Makes the text of a file work in a page that lies elsewhere.
import { basename, dirname, relative, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { withSlashes } from '@ruut/core/internal/disk';
import { type Excerpt, excerptOf, sliced } from '@ruut/core/internal/select';
import type { Project } from '@ruut/core/node';
import { withFragmentsFollowed } from '../../markdown/included/fragments.ts';
import { asUrl, type Move, withPathsMoved } from '../../markdown/included/paths.ts';
import { frontMatterEnd } from '../../markdown/scan.ts';
import { Draft } from '../../text/draft.ts';
import { isMarkdown } from '../../text/file-types.ts';
import type { Document } from './document.ts';

const MAYBE_FRAGMENT = /(?:\]\(|\]:|href\s*=)[\s<"']*#/i;

/**
 * The text without its front matter, and with a blank line before it. Without that line, a `---` rule at its top would
 * be read as front matter again.
 */
export function bodyOf(excerpt: Excerpt): Excerpt {
  const body = excerpt.lineNumber(0) === 1 ? sliced(excerpt, frontMatterEnd(excerpt.text)) : excerpt;
  return { ...body, text: `\n${body.text}`, lineNumber: (index) => body.lineNumber(Math.max(index - 1, 0)) };
}

/** Undoes the blank line of `bodyOf` in the expanded text, and makes its paths work from the parent's folder. */
export function asPartOf(parent: Document, body: Excerpt, text: string): Excerpt {
  return excerptOf(movedTo(parent, { ...body, text }).slice(1), 'markdown', body.file);
}

/** The text of an excerpt, with its links and imports made relative to the page's folder. */
export function movedTo(page: Document, excerpt: Excerpt): string {
  const folder = excerpt.file ? pathFrom(page, dirname(excerpt.file)) : '';
  if (folder === '') return excerpt.text;
  const { project, dottedUrls } = page.expander;
  const move: Move = { folder, exists: (path) => exists(project, resolve(page.folder, path)) };
  return withPathsMoved(excerpt, move, dottedUrls);
}

/** The text of an excerpt, in which `#two` becomes `parts/a.md#two` if that heading was not included. */
export function withLiveFragments(page: Document, { text, whole, file }: Excerpt): string {
  if (!file || !isMarkdown(file) || !MAYBE_FRAGMENT.test(text)) return text;
  return withFragmentsFollowed(text, new Draft(whole, file), asUrl(pathFrom(page, file)), () =>
    page.expander.anchors(),
  );
}

function pathFrom({ folder }: Document, path: string): string {
  return withSlashes(relative(folder, path));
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
