/**
 * The icons and the table of file names of Material Icon Theme (`material-icon-theme`, MIT).
 * Its version is pinned, because pages store the shapes and `--check` compares them.
 */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Manifest {
  iconDefinitions: Record<string, { iconPath: string }>;
  fileNames: Record<string, string>;
  fileExtensions: Record<string, string>;
}

interface IconSet {
  byName: Map<string, string>;
  byExtension: Map<string, string>;
  /** The text of an icon's SVG file. */
  read(icon: string): string | undefined;
}

/** The two icons that stand for no type. The stylesheet gives them their colour. */
export const PLAIN_ICONS = { folder: 'folder', file: 'file' };

/** A larger icon is not used. A few mascots take more bytes than a whole tree, and are a blur at this size. */
const MAX_BYTES = 5000;
/** No extension in the table has more parts than this. `d.ts` has two. */
const MAX_EXTENSION_PARTS = 4;

let loaded: IconSet | undefined;

/** The icon of a file: by its whole name, else by its longest known extension. */
export function fileIcon(path: string): string {
  const { byName, byExtension, read } = iconSet();
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const parts = name.split('.').slice(1).slice(-MAX_EXTENSION_PARTS);
  const candidates = [byName.get(name), ...parts.map((_, index) => byExtension.get(parts.slice(index).join('.')))];
  return candidates.find((icon) => icon && (read(icon)?.length ?? Infinity) <= MAX_BYTES) ?? PLAIN_ICONS.file;
}

/** The SVG of an icon, and of its variant for light pages if it has one. */
export function iconSources(icon: string): { dark: string; light: string | undefined } {
  const { read } = iconSet();
  return { dark: read(icon) as string, light: read(`${icon}_light`) };
}

/** Read on first use, so that text output never pays for it. The read is synchronous, as markdown-it cannot await. */
function iconSet(): IconSet {
  if (loaded) return loaded;
  // Hidden from bundlers: with an imported `createRequire`, webpack would resolve to the number of a module.
  const { createRequire } = process.getBuiltinModule('node:module');
  const file = createRequire(import.meta.url).resolve('material-icon-theme/dist/material-icons.json');
  const { iconDefinitions, fileNames, fileExtensions }: Manifest = JSON.parse(readFileSync(file, 'utf8'));
  const sources = new Map<string, string>();
  loaded = {
    byName: inLowerCase(fileNames),
    byExtension: inLowerCase(fileExtensions),
    read(icon) {
      const path = iconDefinitions[icon]?.iconPath;
      if (path && !sources.has(icon)) sources.set(icon, readFileSync(join(dirname(file), path), 'utf8'));
      return sources.get(icon);
    },
  };
  return loaded;
}

function inLowerCase(table: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(table).map(([name, icon]) => [name.toLowerCase(), icon]));
}
