// The links that have a `#part`, the page that each leads to, and how to write a new anchor in one.
import { posix } from 'node:path';
import { unescaped } from '../../markdown/code-spans.ts';
import { percentDecoded } from '../../markdown/link-syntax.ts';
import type { Edit } from '../../text/edits.ts';
import { isMarkdown } from '../../text/file-types.ts';
import type { Range } from '../../text/ranges.ts';
import type { Asking } from '../git/history.ts';
import { textsOf } from '../mends/texts.ts';
import type { OpenPage } from '../open-page.ts';
import type { ProjectFiles } from '../project/files.ts';
import { addressReferences } from '../references/in-addresses.ts';
import { encodedLike, linkInPage, linkReferences } from '../references/in-links.ts';
import { targetNow } from '../references/meaning.ts';
import type { Reference } from '../references/reference.ts';
import { sideBySide } from '../side-by-side.ts';
import { isRoute, pageAtRoute } from '../sites/routes.ts';
import { keyOfAnchor, type Section } from './anchors.ts';

/** The start of a link with no web address, and a `#` later in the line of its URL. */
const MAYBE_ANCHOR = /(?:\][(:]|href\s*=)[\s>]*(?![\s<>"']*https?:)[^#\r\n]{0,2000}#/gi;

export interface AnchorLink {
  reference: Reference;
  fragment: Range;
  /** The fragment without its escapes. */
  anchor: string;
  /** The Markdown page that it leads to. */
  page: string;
  isRoute: boolean;
}

export function* anchorLinks(open: OpenPage): Asking<AnchorLink[]> {
  function* follow(reference: Reference): Asking<AnchorLink[]> {
    const fragment = reference.fragment as Range;
    const anchor = percentDecoded(unescaped(open.source.text.slice(...fragment)));
    // `#L3` names a line, and `#/guide` a page of a site that runs in the browser.
    if (/^(?:L\d|\/|$)/.test(anchor)) return [];
    const link =
      reference.kind === 'link' && reference.path ? linkInPage(reference.path, reference.link, open) : undefined;
    const isOnSite = link !== undefined && isRoute(link, open.page.files);
    const page = isOnSite ? pageAtRoute(link, open.page.files) : yield* pageOf(reference, open);
    return page === undefined ? [] : [{ reference, fragment, anchor, page, isRoute: isOnSite }];
  }
  const references = [...linkReferences(open, MAYBE_ANCHOR), ...(yield* addressReferences(open))];
  const wanted = references.filter(({ fragment, link }) => fragment && link?.kind !== 'image' && link?.kind !== 'src');
  return (yield* sideBySide(wanted.map(follow))).flat();
}

function* pageOf(reference: Reference, open: OpenPage): Asking<string | undefined> {
  const { files, output, path } = open.page;
  // A partial, such as `_steps.mdx`, is shown inside other pages, among their headings.
  const isPartial = open.site && /(?:^|\/)_(?!index\.)[^/]*$/.test(path);
  if (reference.kind === 'link' && reference.path === '') return isPartial ? undefined : (output ?? path);
  const target = yield* targetNow(reference, open);
  if (target === undefined) return undefined;
  return isMarkdown(target) ? target : readmeOf(target, files);
}

/** GitHub shows a folder with its README. For the project root, it prefers one in `.github`. */
function readmeOf(folder: string, files: ProjectFiles): string | undefined {
  return (folder === '' ? ['.github', ''] : [folder]).flatMap((path) => {
    const names =
      files
        .folder(path)
        ?.entries()
        .map(({ name }) => name) ?? [];
    return names.filter((name) => /^readme\.md$/i.test(name)).map((name) => posix.join(path, name));
  })[0];
}

/**
 * The anchor of a section, for the tool that shows the link. Undefined if that tool's anchor cannot be told.
 *
 * @param old is the section that the link led to, which shows whether its author wrote GitHub's anchors on a site.
 */
export function anchorFor(
  section: Section,
  { reference, anchor }: AnchorLink,
  old: Section,
  open: OpenPage,
): string | undefined {
  const { slug, text } = section.heading;
  const onSite = reference.kind === 'link' ? open.site?.site.generator.anchor : undefined;
  const isGitHubs = !onSite || (old.heading.slug === anchor && onSite(old.heading.text, old.repeat) !== anchor);
  const now = section.id ?? (isGitHubs ? slug : onSite(text, section.repeat));
  // MkDocs drops all letters outside ASCII, unless its config says otherwise.
  return keyOfAnchor(now) === section.key ? now : undefined;
}

/** Gives a link a new anchor. Its text follows if it was the heading, or ended with the anchor. */
export function anchorEdits(
  link: AnchorLink,
  anchor: string,
  old: Section,
  now: Section,
  { source }: OpenPage,
): Edit[] {
  const { reference, fragment } = link;
  const typed = source.text.slice(...fragment);
  const text = encodedLike(typed, anchor).replaceAll('%3A', ':');
  const texts = (reference.link ? textsOf(reference.link, source) : []).flatMap(([start, end]): Edit | [] => {
    const shown = source.text.slice(start, end);
    if (shown.endsWith(`#${typed}`)) return { start: end - typed.length, end, text };
    const [, dress = '', inside = ''] = /^(\*{0,3}|_{0,3})(.*)\1$/s.exec(shown) ?? [];
    const was = [old.heading.text, old.heading.label];
    const skipped = was.includes(shown) ? 0 : dress.length;
    const label = now.id ? now.heading.label.replace(/\s*%?\\?[{[].*$/, '') : now.heading.label;
    const isPlain = reference.link?.kind === 'href' ? !/[<&{`*\\]/.test(label) : !label.includes('|');
    return isPlain && (was.includes(shown) || was.includes(inside))
      ? { start: start + skipped, end: end - skipped, text: label }
      : [];
  });
  return [{ start: fragment[0], end: fragment[1], text }, ...texts];
}
