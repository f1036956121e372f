import { relative, sep } from 'node:path';
import type { Excerpt } from '@ruut/core/internal/select';
import { withFragmentsFollowed } from '../../markdown/included/fragments.ts';
import { asUrl } from '../../markdown/included/links.ts';
import { Draft } from '../../text/draft.ts';
import { isMarkdown } from '../../text/file-types.ts';
import type { Document } from './document.ts';

const MAYBE_FRAGMENT = /(?:\]\(|\]:|href\s*=)[\s<"']*#/i;

/** The text of an excerpt, in which a link to a heading that it has left behind leads to its file. */
export function withLiveFragments({ folder, expander }: Document, { text, whole, file }: Excerpt): string {
  if (!file || !isMarkdown(file) || !MAYBE_FRAGMENT.test(text)) return text;
  const url = asUrl(relative(folder, file).replaceAll(sep, '/'));
  return withFragmentsFollowed(text, new Draft(whole, file), url, () => expander.anchors());
}
