import { join } from 'node:path';
import { type Fence, namesBelow } from '@ruut/core/internal';

/** A folder of Docusaurus content, such as `docs` or `blog`, and the folders that hold its copies. */
export interface Content {
  folder: string;
  /** `versioned_docs`, with a folder for each version. Only docs have it. */
  versions: string | undefined;
  /** `i18n/fr/docusaurus-plugin-content-docs`. For docs, that has a folder for each version too. */
  translations: string;
}

/** A folder inside one version or one translation. */
interface Copy {
  kind: 'version' | 'translation';
  /** The top folder of that version or translation. */
  top: string;
  /** The folder that it is a copy of. */
  original: string;
}

/** Global, because Docusaurus loads the site's config and its plugins with separate copies of this module. */
const CONTENTS = Symbol.for('remark-ruut.contents');
const shared = globalThis as { [CONTENTS]?: Content[] };

export function setContents(contents: Content[]): void {
  shared[CONTENTS] = contents;
}

/** What sets a page in this folder apart, if that is in a version or a translation. */
export function asCopy(folder: string): { start: Fence['start']; frozen: string[] } {
  return { start: startFor(folder), frozen: frozenWith(folder) };
}

/** The top of the version, and that of its translation if the folder is in one. */
function frozenWith(folder: string): string[] {
  const copy = copyAt(folder);
  if (!copy) return [];
  if (copy.kind === 'version') return [copy.top];
  const original = frozenWith(copy.original);
  return original.length > 0 ? [copy.top, ...original] : [];
}

/**
 * Where the paths of a page in this folder start. They were written for the original page, so they start
 * there, except for what was copied too: all that a version holds, and the files of a translation.
 */
function startFor(folder: string): Fence['start'] {
  const copy = copyAt(folder);
  if (!copy) return undefined;
  return (from) => {
    const here = from(folder);
    if (namesBelow(copy.top, here.path) && (copy.kind === 'version' || here.kind === 'file')) return folder;
    const original = startFor(copy.original)?.(from) ?? copy.original;
    // The path may have been mended by hand in the copy.
    return here.kind && !from(original).kind ? folder : original;
  };
}

function copyAt(folder: string): Copy | undefined {
  for (const { folder: current, versions, translations } of shared[CONTENTS] ?? []) {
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
