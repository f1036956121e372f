// A route is the URL of a page on a site, such as `/docs/guide` for `guide.md`. A site may also serve it from a
// redirect or from a page's own `slug`, so a route that names no page is no finding.

import { posix } from 'node:path';
import type { Folder } from '@ruut/core/internal/disk';
import { frontMatterEnd } from '../../markdown/scan.ts';
import { isMarkdown } from '../../text/file-types.ts';
import { oncePer } from '../maps.ts';
import type { ProjectFiles } from '../project/files.ts';
import { folderOf, pathFrom, targetOf } from '../project/paths.ts';
import { textOf } from '../project/read.ts';
import { isAboutRepository } from '../records.ts';
import { folderOfUrl, type LinkInPage } from './readings.ts';

/** How many names of a route may be the site's own prefix, as in `/kiln/docs/guide`. */
const LONGEST_PREFIX = 3;

/** Whether a link is a route, as opposed to the path of a file or of a folder outside the site's pages. */
export function isRoute(link: LinkInPage, files: ProjectFiles): boolean {
  const { path, page, shown } = link;
  if (!/^(?:\.html?)?$/.test(posix.extname(path))) return false;
  const target = targetOf(folderOf(page), path);
  // A guide that says `oven` for `oven.md` is shown by some tool that has no row in the table.
  if (!shown) return !isAboutRepository(page) && files.has(`${target?.replace(/\.html?$/, '')}.md`);
  if (path.startsWith('/') || target === undefined) return true;
  const isInside = [shown.top, ...shown.site.pages].some((folder) => pathFrom(folder, target) !== undefined);
  return isInside || pageAtRoute(link, files) !== undefined;
}

/** The page that a route names, if there is exactly one. */
export function pageAtRoute({ path, page, shown }: LinkInPage, files: ProjectFiles): string | undefined {
  if (!shown) return undefined;
  const pagesBelow = (start: string, names: string[]): string[] => pagesAt(files.folder(start), names, files);
  const only = (pages: string[]): string | undefined => (new Set(pages).size === 1 ? pages[0] : undefined);

  if (!path.startsWith('/')) {
    const targets = [folderOf(page), folderOfUrl(page)].flatMap((start) => targetOf(start, path) ?? []);
    const routes = targets.flatMap((target) => pathFrom(shown.top, target) ?? []);
    return only(routes.flatMap((route) => pagesBelow(shown.top, namesIn(route))));
  }
  const names = namesIn(path);
  for (let prefix = 0; prefix <= LONGEST_PREFIX && prefix < Math.max(names.length, 1); prefix++) {
    const own = pagesBelow(shown.top, names.slice(prefix));
    const pages = own.length > 0 ? own : shown.site.pages.flatMap((top) => pagesBelow(top, names.slice(prefix)));
    // A name with a digit may be that of an old version, whose pages have other headings than today's.
    if (pages.length > 0 || /\d/.test(names[prefix] ?? '')) return only(pages);
  }
  return undefined;
}

/** Whether a page's front matter gives it another route than one that its path would have. */
export function hasOtherRoute(page: string, route: string, files: ProjectFiles): boolean {
  const text = textOf(page, files) ?? '';
  const own = /^(?:slug|permalink|url|id)\s*[:=]\s*["']?([^\s"']+)/m.exec(text.slice(0, frontMatterEnd(text)))?.[1];
  return own !== undefined && namesIn(own).at(-1) !== namesIn(route).at(-1);
}

function namesIn(route: string): string[] {
  return route
    .split('/')
    .filter(Boolean)
    .map(nameInRoute)
    .filter((name) => name !== 'index');
}

/** `02-Guide.md` and `guide.html` give `guide`. Every kind of a folder's own page gives `index`. */
function nameInRoute(name: string): string {
  const stem = name.toLowerCase().replace(/\.(?:html?|mdx?)$|^\d+[-_.](?=\D)/g, '');
  return stem === 'readme' || stem === '_index' ? 'index' : stem;
}

function pagesAt(folder: Folder | undefined, [wanted = 'index', ...rest]: string[], files: ProjectFiles): string[] {
  if (!folder) return [];
  return (pathsByName(folder).get(wanted) ?? []).flatMap((path) => {
    if (isMarkdown(path)) return rest.length === 0 ? path : [];
    return pagesAt(files.folder(path), rest, files);
  });
}

/** The paths of a folder's entries, by the name that each has in a route. */
const pathsByName = oncePer((folder: Folder): Map<string, string[]> => {
  const paths = new Map<string, string[]>();
  for (const { name } of folder.entries())
    paths.set(nameInRoute(name), [...(paths.get(nameInRoute(name)) ?? []), folder.inProject + name]);
  return paths;
});
