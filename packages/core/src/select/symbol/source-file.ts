import { extname } from 'node:path';
import { RuutError } from '../../error.ts';
import { checkLimit, limitOf } from '../../limits.ts';
import { displayPath } from '../../node/report.ts';
import { Source } from '../../source.ts';
import { symbolsOfCode } from './code.ts';
import { symbolsOfComponent } from './component.ts';
import { symbolsOfJson } from './json.ts';
import { LANGUAGES, languageOf } from './languages/index.ts';
import type { SymbolTable } from './table.ts';
import { symbolsOfToml } from './toml.ts';
import { symbolsOfYaml } from './yaml.ts';

export interface SourceFile {
  source: Source;
  symbols: SymbolTable;
}

/** The files that are not just code. */
const READERS: [extensions: string[], read: (source: Source) => SymbolTable][] = [
  [['.vue', '.svelte'], ({ text }) => symbolsOfComponent(text)],
  [['.json', '.jsonc', '.json5'], symbolsOfJson],
  [['.yaml', '.yml'], symbolsOfYaml],
  [['.toml'], symbolsOfToml],
];

/**
 * How many parsed files are cached, as pages tend to take several symbols from each of a few files. A file is looked up
 * by its whole text, so the cache is never stale.
 */
const MOST_KEPT = 8;
const recent: SourceFile[] = [];

export function sourceFileOf(text: string, path: string): SourceFile {
  const known = recent.find(({ source }) => source.file === path && source.text === text);
  if (known) return known;

  checkLimit('symbolSource', Buffer.byteLength(text));
  // The cached files together stay within the size limit for one file.
  const keptSize = (): number => recent.reduce((sum, { source }) => sum + source.text.length, 0);
  while (recent.length >= MOST_KEPT || keptSize() + text.length > limitOf('symbolSource')) recent.shift();

  const source = new Source(text, path);
  const file = { source, symbols: symbolsOf(source, path) };
  recent.push(file);
  return file;
}

function symbolsOf(source: Source, path: string): SymbolTable {
  const extension = extname(path).toLowerCase();
  const language = languageOf(extension);
  if (language) return symbolsOfCode(source.text, language);
  const [, read] = READERS.find(([extensions]) => extensions.includes(extension)) ?? [];
  if (read) return read(source);

  const known = [...LANGUAGES.map(({ extensions }) => extensions), ...READERS.map(([extensions]) => extensions)];
  const advice = 'For any other file, name some text of the first line: show="…" in a sample, or show: "…" in a marker';
  throw new RuutError(
    'marker',
    `symbol does not know the language of ${displayPath(path)}; it reads ${known.flat().join(', ')}. ${advice}`,
  );
}
