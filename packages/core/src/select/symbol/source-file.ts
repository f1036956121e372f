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

export interface SourceFile {
  source: Source;
  symbols: SymbolTable;
}

const COMPONENTS = ['.vue', '.svelte'];
const JSON_FILES = ['.json', '.jsonc', '.json5'];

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
  if (COMPONENTS.includes(extension)) return symbolsOfComponent(source.text);
  if (JSON_FILES.includes(extension)) return symbolsOfJson(source);

  const known = [...LANGUAGES.flatMap(({ extensions }) => extensions), ...COMPONENTS, ...JSON_FILES].join(', ');
  throw new RuutError(
    'marker',
    `symbol does not know the language of ${displayPath(path)}; it reads ${known}. Use region for other files`,
  );
}
