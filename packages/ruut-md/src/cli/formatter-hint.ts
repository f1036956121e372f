// If Prettier reformats marked text and `--write` changes it back, the page is never fresh. This tells the user why.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Stale } from '../run/output.ts';
import { isMdx } from '../text/file-types.ts';

const PRETTIER_FILE = /^(?:\.prettier(?:rc|ignore)|prettier\.config\.)/;
const FILES_THAT_NAME_TOOLS = ['package.json', '.pre-commit-config.yaml'];
const NAMES_PRETTIER = /"prettier"\s*:|\bid:\s*prettier\b/;
/** A hint is not worth the time that a larger page would take. */
const LARGEST_PAGE = 2 ** 22;

/** What a formatter changes in Markdown and code without changing the meaning. Each is replaced before comparing. */
const FORMATTING: [pattern: RegExp, plain: string][] = [
  // Rules, underlines, the row below the head of a table, and the signs of a fence.
  [/^[-=*_|:> \t]+$|`{3,}|~{3,}/gm, ''],
  // Bullets, numbers of items, and hashes of headings.
  [/^[> \t]*(?:[-+*]|\d+[.)]|#+)[ \t]|(?<!#)#+$/gm, ''],
  // The bars of a table or a union type at either end of a line.
  [/^[> \t]*\||\|$/gm, ''],
  [/[\s'";,()\\]/g, ''],
  [/_/g, '*'],
];

/** Advice on how to keep Prettier out, if it looks like the cause of a stale file. Otherwise nothing. */
export function formatterHint(stale: Stale[], inPlace: boolean): string {
  const file = stale.find((page) => differsInFormatOnly(page) && usesPrettier(dirname(page.file)))?.file;
  if (!file) return '';
  const comment = (text: string): string => (isMdx(file) ? `{/* ${text} */}` : `<!-- ${text} -->`);
  const advice = inPlace
    ? `put ${comment('prettier-ignore-start')} above the marker and ${comment('prettier-ignore-end')} below its end, at the margin and between blank lines`
    : 'list the generated file in .prettierignore';
  return `ruut-md: only formatting differs, so Prettier may be undoing what ruut-md writes; ${advice} (see "Formatters" in docs/guides/markers.md of ruut-md)\n`;
}

function differsInFormatOnly({ existing, bytes }: Stale): boolean {
  if (!existing || Math.max(existing.length, bytes.length) > LARGEST_PAGE) return false;
  return unformatted(existing) === unformatted(bytes);
}

function unformatted(page: Buffer | string): string {
  return FORMATTING.reduce((text, [pattern, plain]) => text.replace(pattern, plain), page.toString());
}

/** Looks from the folder up to the top of the repository. Prettier is never run, since its config may be a program. */
function usesPrettier(folder: string): boolean {
  try {
    const showsPrettier = (name: string): boolean =>
      PRETTIER_FILE.test(name) ||
      (FILES_THAT_NAME_TOOLS.includes(name) && NAMES_PRETTIER.test(readFileSync(join(folder, name), 'utf8')));
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    if (files.some(({ name }) => showsPrettier(name))) return true;
  } catch {
    return false; // What cannot be read gives no hint.
  }
  return !existsSync(join(folder, '.git')) && dirname(folder) !== folder && usesPrettier(dirname(folder));
}
