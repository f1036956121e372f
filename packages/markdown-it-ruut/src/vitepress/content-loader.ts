import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RuutError } from '@ruut/core';
import { displayPath, type Fence } from '@ruut/core/internal';
import { currentSite } from './config.ts';

interface SavedPage {
  path: string;
  text: string;
}

/** A loader renders all its pages in one go, so they are read once for that, and then forgotten. */
let saved: SavedPage[] | undefined;

/**
 * The pages that a text may come from. The content loader of VitePress 1 renders a whole page,
 * or its excerpt, and does not say which.
 */
export function pagesWith(text: string): string[] {
  const site = currentSite();
  if (!site || !/ruut|file=/i.test(text)) return [];
  if (!saved) queueMicrotask(() => (saved = undefined));
  saved ??= pagesBelow(site.srcDir);
  const whole = saved.filter((page) => page.text === text);
  return (whole.length > 0 ? whole : saved.filter((page) => page.text.includes(text))).map(({ path }) => path);
}

/** For text that is in several pages, makes a relative path an error unless it leads to the same place from all. */
export function amongPages([first, ...others]: readonly string[]): Pick<Fence, 'start'> | undefined {
  if (!first || others.length === 0) return undefined;
  return {
    start(from) {
      const other = others.find((page) => from(dirname(page)).path !== from(dirname(first)).path);
      if (!other) return dirname(first);
      throw new RuutError(
        'ambiguous',
        `VitePress gave no path for this text, which is also in ${displayPath(other)}; start the path with "/"`,
      );
    },
  };
}

function pagesBelow(folder: string): SavedPage[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return pagesBelow(path);
    return entry.isFile() && path.endsWith('.md') ? { path, text: readFileSync(path, 'utf8') } : [];
  });
}
