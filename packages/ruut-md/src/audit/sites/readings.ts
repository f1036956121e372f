// The files that the path of a link may name, for the tool that shows its page.
import { posix } from 'node:path';
import { isMarkdown } from '../../text/file-types.ts';
import { folderOf, pathFrom, targetOf } from '../project/paths.ts';
import { type Reading, readingFrom, spelledLike } from '../references/reference.ts';
import type { Site, SitePage } from './sites.ts';

/** A link, in the page that has it today. */
export interface LinkInPage {
  path: string;
  /** Whether it is in an HTML tag, which a site leaves to the browser. */
  isHtml: boolean;
  page: string;
  shown: SitePage | undefined;
}

/** The folder that a browser starts from, if `a.md` is served as `a/`. */
export function folderOfUrl(page: string): string {
  return page.replace(/(?:^|\/)(?:_?index|readme)\.\w+$|\.\w+$/i, '');
}

/** The ways to read a link while its page had the path `then`, with the likeliest first. */
export function readingsOf(link: LinkInPage, then: string): Reading[] {
  const { path, page, shown } = link;
  if (!shown) return path.startsWith('/') ? readingFrom(path, '') : readingFrom(path, folderOf(then), folderOf(page));
  const { site, top } = shown;
  const [prefix, folder] = Object.entries(site.generator.aliases ?? {}).find(([alias]) => path.startsWith(alias)) ?? [];
  if (prefix && folder) {
    const readings = readingFrom(path.slice(prefix.length), targetOf(site.folder, folder) ?? '');
    return readings.map(({ target, pathTo }) => ({ target, pathTo: (now) => prefix + pathTo(now) }));
  }
  const readings = path.startsWith('/') ? rootedReadings(path, site, top) : relativeReadings(link, shown, then);
  return site.generator.renamesReadme && posix.basename(page) !== 'SUMMARY.md'
    ? readings.flatMap(withReadme)
    : readings;
}

/** A path from `/` is a URL of the site, or else was meant for those who read the page on GitHub. */
function rootedReadings(path: string, site: Site, top: string): Reading[] {
  // A bundler takes the pictures that pages use, and serves no other file from the folders of its pages.
  const pages = site.generator.bundles && !isMarkdown(path) ? [] : [top, ...site.pages];
  const served = [...new Set([...site.statics, ...pages])];
  return [...new Set([...served, site.folder, ''])].flatMap((start) => {
    const target = targetOf(start, path);
    const tops = served.includes(start) ? [...site.statics, start, ...pages] : [...site.statics, start];
    function pathTo(now: string): string | undefined {
      const from = tops.find((folder) => pathFrom(folder, now));
      return from === undefined ? undefined : spelledLike(path, from, now);
    }
    return target === undefined ? [] : { target, pathTo };
  });
}

function relativeReadings(
  { path, isHtml, page }: LinkInPage,
  { site, top, original }: SitePage,
  then: string,
): Reading[] {
  const { servesFolders, triesTop, bundles } = site.generator;
  const startsOf = !isHtml ? [folderOf] : servesFolders ? [folderOfUrl, folderOf] : [folderOf, folderOfUrl];
  const readings = [
    ...startsOf.flatMap((startOf) => readingFrom(path, startOf(then), startOf(page))),
    ...(original ? startsOf.flatMap((startOf) => readingFrom(path, startOf(original))) : []),
    ...(triesTop && /^[^.].*\.mdx?$/.test(path)
      ? [top, ...site.pages].flatMap((start) => readingFrom(path, start))
      : []),
  ];

  const isServed = (file: string): boolean => [top, ...site.pages].some((folder) => pathFrom(folder, file));
  const staticOf = (file: string): string | undefined => site.statics.find((folder) => pathFrom(folder, file));
  return readings.map(({ target, pathTo }) => ({
    target,
    pathTo(now) {
      const folder = staticOf(now);
      if (folder !== undefined && staticOf(target) === undefined) return `/${pathFrom(folder, now)}`;
      const leavesSite = isServed(target) && !isServed(now) && !pathFrom(folderOf(page), now);
      return leavesSite && (!bundles || isMarkdown(now)) ? undefined : pathTo(now);
    },
  }));
}

function withReadme({ target, pathTo }: Reading): Reading[] {
  if (posix.basename(target) === 'README.md') return [{ target, pathTo }];
  const asIndex = (now: string): string | undefined => pathTo(now)?.replace(/(?<=^|\/)README\.md$/, 'index.md');
  const targets = new Set([target, target.replace(/(?<=^|\/)index\.md$/, 'README.md')]);
  return Array.from(targets, (each) => ({ target: each, pathTo: asIndex }));
}
