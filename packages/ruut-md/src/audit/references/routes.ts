// On a site, a URL is not the path of a file. These are the ways in which one that names no file can still be right.
import { posix } from 'node:path';
import type { Link } from '../../markdown/links.ts';
import type { Page } from '../pages.ts';
import type { ProjectFiles } from '../project/files.ts';
import { andAbove, folderOf } from '../project/paths.ts';
import { isAboutRepository } from './in-code.ts';
import { targetOf } from './mention.ts';

/** A site shows `guide.md` as `guide`, `guide/` or `guide.html`. */
const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx'];
const DOCUSAURUS_CONFIGS = ['js', 'ts', 'mjs', 'cjs', 'mts'].map((extension) => `docusaurus.config.${extension}`);
/** `de` or `pt-BR` as the name of a folder. */
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][A-Za-z]{2,4})?(?=\/)/;
const DOCUSAURUS_TRANSLATION = /^.*\/docusaurus-plugin-content-[^/]+\/(?:current\/)?/;

/** The folders that a site may serve as `/`, the nearest first: each one above the page, and its `static` or `public`. */
export function siteTops({ path }: Page): string[] {
  return andAbove(folderOf(path)).flatMap((top) => [top, posix.join(top, 'static'), posix.join(top, 'public')]);
}

/**
 * Whether a link works on a site, although no file has its path.
 *
 * @param target is the file that the path would name.
 */
export function isRoute(page: Page, { kind }: Link, path: string, target: string): boolean {
  const { files } = page;
  const leadsFrom = (folder: string): boolean => isServed(files, targetOf(folder, path));
  const tops = !path.startsWith('/') ? [] : posix.extname(path) ? siteTops(page) : andAbove(folderOf(page.path));
  if (tops.some(leadsFrom)) return true;
  // A page at the project root is taken to be read as a file, and not on a site.
  if (!page.path.includes('/')) return false;
  if (isServed(files, target) || hasOriginal(files, target)) return true;
  // Docusaurus also looks for `a.md`, but not for `./a.md`, from the top of its docs.
  const isBarePage = /^[^./].*\.mdx?$/.test(path) && DOCUSAURUS_CONFIGS.some((name) => files.hasEnding(name));
  if (isBarePage && andAbove(folderOf(page.path)).slice(0, -1).some(leadsFrom)) return true;
  // A site rewrites a Markdown link to a file, but leaves other URLs to the browser. If `guide.md` is served as
  // `guide/`, those are relative to that folder.
  const isLeftAsTyped = kind === 'href' || kind === 'src' || posix.extname(path) === '';
  return isLeftAsTyped && !isAboutRepository(page.path) && leadsFrom(page.path.replace(/\.\w+$/, ''));
}

/**
 * Whether a link such as `../api/` in a guide may be a route, which need not change when its page moves. A link into
 * another top-level folder is no route.
 */
export function mayBeRoute({ path: page }: Page, path: string, target: string): boolean {
  const topOf = (inProject: string): string | undefined => inProject.split('/', 1)[0];
  return posix.extname(path) === '' && !isAboutRepository(page) && (target === '' || topOf(target) === topOf(page));
}

function isServed(files: ProjectFiles, target: string | undefined): boolean {
  if (target === undefined) return false;
  if (!files.folder(folderOf(target))) return false;
  const route = target.replace(/\.html?$/, '');
  return files.has(target) || PAGE_ENDINGS.some((ending) => files.has(route + ending));
}

/** Where a translation lacks a file, a site takes the original: `docs/en/a.md` for `docs/de/a.md`. */
function hasOriginal(files: ProjectFiles, target: string): boolean {
  if (DOCUSAURUS_TRANSLATION.test(target)) return files.hasEnding(target.replace(DOCUSAURUS_TRANSLATION, ''));
  return isServed(files, target.replace(LANGUAGE, 'en'));
}
