// The symbols of a Vue or Svelte file, which are those of its scripts.
import { symbolsOfCode } from './code.ts';
import { languageOf } from './languages/index.ts';
import type { SymbolTable } from './table.ts';

/** HTML comments and `<svelte:head>` are skipped, as a script in them is not the component's own. */
const PASSED_OVER = /<!--[\s\S]*?(?:-->|$)|<svelte:head>[\s\S]*?(?:<\/svelte:head>|$)/;
/** The tag starts a line or follows another. A quoted value may hold a `>`, as `generic="T extends Box<U>"` does. */
const SCRIPT =
  /<(?<=(?:^|[\n>])[ \t]*<)script(?<attributes>\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?(?<!\/)>(?<code>[\s\S]*?)(?:<\/script\s*>|$)/;
const PARTS = new RegExp(`${PASSED_OVER.source}|${SCRIPT.source}`, 'dg');
/**
 * A component has two scripts of its own at most, such as `<script>` and `<script setup>`. Any more are a part of its
 * markup, so only the first few are parsed.
 */
const MOST_SCRIPTS = 4;

export function symbolsOfComponent(text: string): SymbolTable {
  const scripts: SymbolTable[] = [];
  for (const { groups, indices } of text.matchAll(PARTS)) {
    const language = languageOf(extensionOf(groups?.attributes ?? ''));
    if (!groups?.code || !language) continue;
    // With spaces for all that comes before it, a script has the offsets of the file.
    const before = text.slice(0, indices?.groups?.code?.[0]).replace(/.+/g, (line) => ' '.repeat(line.length));
    if (scripts.push(symbolsOfCode(before + groups.code, language)) === MOST_SCRIPTS) break;
  }
  return {
    declarations: scripts.flatMap((script) => script.declarations),
    allDeclarations: () => scripts.flatMap((script) => script.allDeclarations()),
    titled: () => scripts.flatMap((script) => script.titled()),
    strings: () => scripts.flatMap((script) => script.strings()),
    faults: () => scripts.flatMap((script) => script.faults()),
    hollowTables: () => scripts.flatMap((script) => script.hollowTables()),
  };
}

/** The extension that a script would have as a file: `lang="ts"` and `type="text/typescript"` give `.ts`. */
function extensionOf(attributes: string): string {
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']?(?:\\w+/)?([\\w+]+)`).exec(attributes)?.[1];
  const language = attribute('lang') ?? attribute('type') ?? 'js';
  if (language === 'typescript') return '.ts';
  return language === 'javascript' || language === 'module' ? '.js' : `.${language}`;
}
