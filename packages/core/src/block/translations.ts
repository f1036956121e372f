// The plugin learns from Docusaurus which pages are translations. The commands never run the site's config, so they
// work that out from the names of the folders.
import { join, resolve, sep } from 'node:path';
import { unlessRefused } from '../error.ts';
import { Project } from '../node/project.ts';
import { CONTENT_FOLDERS, type Copy, startInCopy } from './copies.ts';
import { candidateAt } from './start.ts';

const TRANSLATED_CONTENT = /^docusaurus-plugin-content-(docs|blog|pages)(?:-(.+))?$/;
const CONFIG = /^docusaurus\.config\.[cm]?[jt]s$/;
/** `path: '../docs'` */
const PATH_OPTION = /\bpath["']?\s*:\s*["'`]([^"'`\n]+)["'`]/g;

/** The parts of a path such as `SITE/i18n/fr/docusaurus-plugin-content-KIND-ID/VERSION`. */
interface Translation {
  /** That whole path. */
  top: string;
  site: string;
  kind: keyof typeof CONTENT_FOLDERS;
  /** The id of the content plugin. The default instance has none. */
  id: string | undefined;
  /** `current`, or a name such as `version-1.0`. Only docs have versions. */
  version: string | undefined;
}

/** A project that resolves the paths in a Docusaurus translation in the same way as the plugin does. */
export class TranslatedProject extends Project {
  /** For the top folder of each translation, the folder that it translates. */
  readonly #originals = new Map<string, string>();

  override resolve(typed: string, folder: string): string {
    const copy = folder.includes('docusaurus-plugin-content-') ? this.#copyAt(folder) : undefined;
    if (!copy) return super.resolve(typed, folder);
    const start = startInCopy(folder, copy)((tried) => candidateAt(this, super.resolve(typed, tried)));
    return super.resolve(typed, start);
  }

  #copyAt(folder: string): Copy | undefined {
    const translation = translationAround(folder);
    if (!translation) return undefined;
    const { top } = translation;
    const original = this.#originals.get(top) ?? originalOf(this, translation);
    this.#originals.set(top, original);
    return { kind: 'translation', top, original: join(original, folder.slice(top.length)) };
  }
}

function translationAround(folder: string): Translation | undefined {
  const names = folder.split(sep);
  const at = names.findLastIndex((name) => TRANSLATED_CONTENT.test(name));
  const [, kind, id] = TRANSLATED_CONTENT.exec(names[at] ?? '') ?? [];
  if (!kind || names[at - 2] !== 'i18n') return undefined;
  const version = kind === 'docs' ? names[at + 1] : undefined;
  const top = names.slice(0, version ? at + 2 : at + 1).join(sep);
  const site = resolve(names.slice(0, at + 1).join(sep), '../../..');
  return { top, site, kind: kind as Translation['kind'], id, version };
}

/**
 * The folder that a translation translates. The candidates are the usual one, such as `docs`, and each `path` in the
 * text of the site's config. The one that shares most names with the translation wins.
 */
function originalOf(project: Project, { top, site, kind, id, version = 'current' }: Translation): string {
  if (version !== 'current') return join(site, id ? `${id}_versioned_docs` : 'versioned_docs', version);
  const configs = namesIn(project, site).filter((name) => CONFIG.test(name));
  const configured = configs.flatMap((name) => pathsIn(project, join(site, name)));
  const translated = new Set(namesIn(project, top));

  let best = { folder: '', shared: -1 };
  for (const path of [...(id ? [id] : []), CONTENT_FOLDERS[kind], ...configured]) {
    const folder = resolve(site, path);
    const shared = namesIn(project, folder).filter((name) => translated.has(name)).length;
    if (shared > best.shared) best = { folder, shared };
  }
  return best.folder;
}

function namesIn(project: Project, folder: string): string[] {
  return unlessRefused(() => project.list(folder).map(({ name }) => name)) ?? [];
}

function pathsIn(project: Project, config: string): string[] {
  return (
    unlessRefused(() => [...project.readText(config).text.matchAll(PATH_OPTION)].map(([, path = '']) => path)) ?? []
  );
}
