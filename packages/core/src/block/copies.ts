// Docusaurus copies pages to other folders, for each version and each translation. Their paths stay as typed.
import { join } from 'node:path';
import { namesBelow } from '../node/paths.ts';
import type { PickStart } from './start.ts';

/** Each kind of Docusaurus content, with its default folder. */
export const CONTENT_FOLDERS = { docs: 'docs', blog: 'blog', pages: 'src/pages' };

/** A folder of Docusaurus content, such as `docs` or `blog`, and the folders that hold its copies. */
export interface Content {
  folder: string;
  /** `versioned_docs`, with a folder for each version. Only docs have it. */
  versions: string | undefined;
  /** `i18n/fr/docusaurus-plugin-content-docs`. For docs, that has a folder for each version too. */
  translations: string;
}

/** A folder inside one version or one translation. */
export interface Copy {
  kind: 'version' | 'translation';
  /** The top folder of that version or translation. */
  top: string;
  /** The folder that it is a copy of. */
  original: string;
}

/**
 * For a page in a version or a translation: where its paths start, and which folders were frozen with it.
 * A page of the current docs has neither.
 */
export function rulesOfCopy(folder: string, contents: Content[]): { start: PickStart | undefined; frozen: string[] } {
  const copy = copyAt(folder, contents);
  if (!copy) return { start: undefined, frozen: [] };
  // The original of a translation may be in a version.
  const original = rulesOfCopy(copy.original, contents);
  const isFrozen = copy.kind === 'version' || original.frozen.length > 0;
  return { start: startInCopy(folder, copy, original.start), frozen: isFrozen ? [copy.top, ...original.frozen] : [] };
}

/**
 * Picks the folder that a path in a copied page starts from. `../src/a.ts` was written for the original page, so it
 * starts at the original's folder. A path that stays inside a version starts at the copy, and so does a path to a file
 * that exists inside a translation.
 */
export function startInCopy(folder: string, copy: Copy, startInOriginal?: PickStart): PickStart {
  return (from) => {
    const here = from(folder);
    if (namesBelow(copy.top, here.path) && (copy.kind === 'version' || here.kind === 'file')) return folder;
    const original = startInOriginal?.(from) ?? copy.original;
    // A path that leads somewhere only from the copy was written for the copy.
    return here.kind && !from(original).kind ? folder : original;
  };
}

function copyAt(folder: string, contents: Content[]): Copy | undefined {
  for (const { folder: current, versions, translations } of contents) {
    const [version, ...inVersion] = (versions && namesBelow(versions, folder)) || [];
    if (versions && version)
      return { kind: 'version', top: join(versions, version), original: join(current, ...inVersion) };

    const names = namesBelow(translations, folder);
    if (!names) continue;
    if (!versions) return { kind: 'translation', top: translations, original: join(current, ...names) };
    const [of = '', ...below] = names;
    const original = join(of === 'current' ? current : join(versions, of), ...below);
    return { kind: 'translation', top: join(translations, of), original };
  }
  return undefined;
}
