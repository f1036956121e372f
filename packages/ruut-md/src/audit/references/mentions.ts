import type { DocumentOptions } from '../../expander/options.ts';
import { linksOf } from '../../markdown/links.ts';
import type { OpenPage } from '../open-page.ts';
import { codePaths, isAboutRepository } from './in-code.ts';
import { directivePaths } from './in-directives.ts';
import { linkedPaths } from './in-links.ts';
import type { Mention } from './mention.ts';

/** The paths that a page names, in order, except those in marked text or below `ruut-ignore`. */
export function mentionsOf(open: OpenPage, options: DocumentOptions): Mention[] {
  const { page, source, record } = open;
  const links = record ? [] : linksOf(source);
  const readsCode = !record && (page.isNamed || isAboutRepository(page.path));
  return [...linkedPaths(open, links), ...(readsCode ? codePaths(open, links) : []), ...directivePaths(open, options)]
    .filter(({ range: [start] }) => !open.isMarkedText(start) && !open.isIgnored(start))
    .sort((a, b) => a.range[0] - b.range[0]);
}
