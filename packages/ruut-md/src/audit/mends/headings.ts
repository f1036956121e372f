// A mend in a heading, as in "## `src/parse.js`", changes its anchor. The links to it then follow, in every page.
import { RuutError } from '@ruut/core';
import { decode } from '@ruut/core/internal/disk';
import { Source } from '@ruut/core/internal/text';
import type { DocumentOptions } from '../../expander/options.ts';
import type { Write } from '../../run/write.ts';
import { applyEdits } from '../../text/edits.ts';
import { encode } from '../../text/encoding.ts';
import { keyOfAnchor, type Section, sectionsOf } from '../anchors/anchors.ts';
import { anchorEdits, anchorFor, anchorLinks } from '../anchors/links.ts';
import type { Asking } from '../git/history.ts';
import { isPageIgnored } from '../ignored.ts';
import { OpenPage } from '../open-page.ts';
import type { Page } from '../pages.ts';
import { finished } from './edits.ts';

/** For each key of an anchor that is gone, its section before the mend and after it. */
export type RenamedHeadings = Map<string, [old: Section, now: Section]>;

export function renamedHeadings(before: OpenPage, after: OpenPage): RenamedHeadings {
  const generator = before.site?.site.generator;
  const mended = sectionsOf(after.source, generator);
  const renamed: RenamedHeadings = new Map();
  for (const [index, old] of sectionsOf(before.source, generator).entries()) {
    const now = mended[index];
    if (now && now.key !== old.key) for (const key of old.keys) renamed.set(key, [old, now]);
  }
  return renamed;
}

/**
 * The change to a page, with its links to renamed headings mended too.
 *
 * @param renamed has the headings by the path of their page.
 */
export function* followHeadings(
  page: Page,
  change: Write | undefined,
  renamed: Map<string, RenamedHeadings | undefined>,
  options: DocumentOptions,
): Asking<Write | undefined> {
  const { file, project } = page;
  try {
    const existing = change?.existing ?? project.readBytes(file);
    const decoded = decode(Buffer.from(change?.bytes ?? existing), file, options.encoding);
    // Even a changelog's link would break, so the page is read as if it had been named.
    const open = new OpenPage({ ...page, isNamed: true }, new Source(decoded.text, file), options);
    if (isPageIgnored(open.source) || page.repository.hasConflict(page.path)) return change;
    const edits = (yield* anchorLinks(open)).flatMap((link) => {
      const [old, now] = renamed.get(link.page)?.get(keyOfAnchor(link.anchor)) ?? [];
      const anchor = old && now && anchorFor(now, link, old, open);
      return old && now && anchor ? anchorEdits(link, anchor, old, now, open) : [];
    });
    if (edits.length === 0) return change;
    return {
      file,
      existing,
      bytes: encode({ ...decoded, text: applyEdits(decoded.text, finished(edits, open.source)) }),
    };
  } catch (error) {
    // A page that cannot be read has had its warning, if it was asked for.
    if (error instanceof RuutError) return change;
    throw error;
  }
}
