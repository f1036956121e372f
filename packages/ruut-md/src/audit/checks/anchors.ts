import { join, posix } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';
import type { Edit } from '../../text/edits.ts';
import { type AnchorLink, anchorEdits, anchorFor, anchorLinks } from '../anchors/links.ts';
import { type Finding, nowAt } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import { linkTextEdits } from '../mends/texts.ts';
import type { OpenPage } from '../open-page.ts';
import { folderOf } from '../project/paths.ts';
import { spelledLike } from '../references/reference.ts';
import { sideBySide } from '../side-by-side.ts';
import { hasOtherRoute } from '../sites/routes.ts';
import { type Check, outcomeOf } from './check.ts';

export const anchors: Check = {
  about: 'a link to a `#part` that its page once had, and has no more',
  noun: 'anchor',
  fault: 'dead',
  unmended: '--fix cannot safely mend the anchors that are still dead. Edit those links by hand.',
  needsHistory: true,

  *run(open) {
    const links = yield* anchorLinks(open);
    return outcomeOf(yield* sideBySide(links.map((link) => deadAnchor(link, open))), open.source);
  },
};

function* deadAnchor(link: AnchorLink, open: OpenPage): Asking<Finding | undefined> {
  const { reference, fragment, anchor, page } = link;
  const typed = `#${open.source.text.slice(...fragment)}`;
  const dead = yield* open.page.anchors.ifDead(
    page,
    anchor,
    { page: open.page.path, typed },
    page === open.page.path ? open.source : undefined,
  );
  if (!dead || (link.isRoute && hasOtherRoute(page, reference.path, open.page.files))) return undefined;

  const { old, now } = dead;
  const commit = dead.commit?.slice(0, 7);
  const shown = (path: string): string => displayPath(join(open.page.files.root.path, path));
  const finding = {
    place: open.source.placeAt(fragment[0] - 1),
    subject: `#${anchor}`,
    problem: `is no longer in ${reference.path === '' && reference.kind === 'link' ? 'this page' : shown(page)}`,
  };
  if (!old || !now)
    return {
      ...finding,
      advice: `it was removed ${commit ? `in ${commit}` : 'since the last commit'}`,
      commit,
      edits: [],
    };

  const newAnchor = anchorFor(now.section, link, old, open);
  const toPage = now.page === page ? [] : pathEdits(link, now.page, open);
  const edits = newAnchor && toPage ? [...toPage, ...anchorEdits(link, newAnchor, old, now.section, open)] : [];
  return {
    ...finding,
    ...nowAt(`${now.page === page ? '' : shown(now.page)}#${newAnchor ?? now.section.heading.slug}`, commit),
    edits,
  };
}

/** Sends a link to another page. A route is left to its author, as only the site knows the URL of that page. */
function pathEdits({ reference, isRoute }: AnchorLink, to: string, open: OpenPage): Edit[] | undefined {
  const { files, output, path: page } = open.page;
  const { kind, path, link, range } = reference;
  const isOwnPage = kind === 'link' && path === '';
  // Without `blob/main`, the address of the repository itself has no place for a path.
  if (isRoute || (kind === 'address' && path.length <= 1)) return undefined;
  if (isOwnPage && open.site?.site.generator.hasOnlyRoutes) return undefined;
  const readings = reference.readings(page);
  const reading = readings.find(({ target }) => files.has(target)) ?? readings[0];
  const changed = isOwnPage ? spelledLike('', folderOf(output ?? page), to) : reading?.pathTo(to)?.replace(/\/$/, '');
  if (changed === undefined) return undefined;
  const renamed = new Map([
    [path, changed],
    [posix.basename(path), posix.basename(changed)],
  ]);
  const texts = link && !isOwnPage && !link.label ? linkTextEdits(link, renamed, open.source) : [];
  return [{ start: range[0], end: range[1], text: reference.write(changed) }, ...texts];
}
