// Finds the sites of a project, and which of them shows a page.
import { posix } from 'node:path';
import type { ProjectFiles } from '../project/files.ts';
import { pathFrom, pathOf, targetOf } from '../project/paths.ts';
import { textOf } from '../project/read.ts';
import { isAboutRepository } from '../records.ts';
import { GENERATORS, type Generator } from './generators.ts';

/** The folders of one site, as paths in the project. */
export interface Site {
  generator: Generator;
  /** Holds the config. */
  folder: string;
  pages: string[];
  statics: string[];
}

/** A page in the site that shows it. */
export interface SitePage {
  site: Site;
  /** The folder of pages that it is in. */
  top: string;
  /** If it is a translation, the path that it would have in the site's first language. */
  original?: string | undefined;
}

/** `de` or `pt-BR` as the name of a folder. */
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][A-Za-z]{2,4})?(?=\/)/;

export class Sites {
  readonly #files: ProjectFiles;
  #sites: Site[] | undefined;

  constructor(files: ProjectFiles) {
    this.#files = files;
  }

  /** The site with the nearest folder of pages above a page. A page in no site is read as GitHub reads it. */
  of(page: string): SitePage | undefined {
    this.#sites ??= Object.values(GENERATORS).flatMap((generator) => sitesMadeBy(generator, this.#files));
    return this.#sites
      .flatMap((site) => this.#placeIn(site, page) ?? [])
      .sort((a, b) => b.top.length - a.top.length)[0];
  }

  #placeIn(site: Site, page: string): SitePage | undefined {
    const { copy, firstLanguage } = site.generator;
    const copyTop = copy?.exec(pathFrom(site.folder, page) ?? '')?.[0];
    if (copyTop) {
      const top = posix.join(site.folder, copyTop);
      const originals = site.pages.map((folder) => posix.join(folder, pathFrom(top, page) as string));
      return { site, top, original: originals.find((path) => this.#files.has(path)) ?? originals[0] };
    }
    const inFirstLanguage = firstLanguage ? page.replace(LANGUAGE, firstLanguage) : page;
    const original = inFirstLanguage !== page && this.#files.has(inFirstLanguage) ? inFirstLanguage : undefined;
    const top = site.pages.find((folder) => pathFrom(folder, page) ?? (original && pathFrom(folder, original)));
    // If the whole project is a site, its README and the like are still read on GitHub.
    return top === undefined || (top === '' && isAboutRepository(page)) ? undefined : { site, top, original };
  }
}

function sitesMadeBy(generator: Generator, files: ProjectFiles): Site[] {
  return generator.configs.flatMap((name) =>
    files.holders(name).flatMap((holder): Site | [] => {
      const folder = pathOf(holder);
      const existing = (paths: string[]): string[] =>
        paths.flatMap((path) => targetOf(folder, path) ?? []).filter((path) => files.folder(path));
      const setting = (key: string): string[] => valuesOf(key, configText(posix.join(folder, name), files));
      const pages = existing(
        generator.pages({ setting, has: (path) => existing([path]).length > 0, isAtRoot: folder === '' }),
      );
      if (pages[0] === undefined) return [];
      const statics = generator.statics(posix.relative(`/${folder}`, `/${pages[0]}`) || '.');
      return { generator, folder, pages, statics: statics.flatMap((path) => targetOf(folder, path) ?? []) };
    }),
  );
}

/** A config is a program, which must not be run. So only a value that is spelt out is seen, as in `srcDir: './src'`. */
function valuesOf(key: string, config: string): string[] {
  const pattern = new RegExp(`^[^#/\\n]*?(?<![\\w-])${key}\\s*[:=][ \\t]*["']?([\\w.][\\w./-]*)`, 'gm');
  return Array.from(config.matchAll(pattern), ([, value]) => value as string);
}

/** The text of a config file, or of those in a folder such as `.vitepress`. */
function configText(path: string, files: ProjectFiles): string {
  const folder = files.folder(path);
  if (folder) {
    const names = folder
      .entries()
      .map(({ name }) => name)
      .filter((name) => /^(?:config|index|shared)\b/.test(name));
    return names.map((name) => configText(`${path}/${name}`, files)).join('\n');
  }
  return textOf(path, files) ?? '';
}
