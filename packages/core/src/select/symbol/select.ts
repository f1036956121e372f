import { quote, RuutError } from '../../error.ts';
import { type Excerpt, type Line, linesOf, withLines } from '../excerpt.ts';
import { checkIsUnchanged, nameOf, USE_REGION } from '../filter.ts';
import { joinParts } from '../passages/parts.ts';
import { cut } from './cut.ts';
import { adviceFor, type IsSelected, lookUp } from './lookup.ts';
import { type SourceFile, sourceFileOf } from './source-file.ts';
import type { Extent, Span, SymbolTable } from './table.ts';

/** `symbol: name… [body]`. After another selection the whole file is still parsed, as a part may not be valid alone. */
export function selectSymbols(excerpt: Excerpt, typed: string[], onlyBody = false): Excerpt {
  if (!excerpt.file) throw new RuutError('marker', 'symbol needs a source file; put it right after the path');
  const file = sourceFileOf(excerpt.whole, excerpt.file);
  const selected = selectedLines(excerpt);
  const isKnown = (name: string): boolean => extentsOf(file.symbols, name, () => true).length > 0;
  if (typed.length > 1 && isKnown(typed.join(' ')) && !typed.every(isKnown))
    throw new RuutError('marker', `put a name that has spaces in double quotes: ${quote(typed.join(' '))}`);

  // The title of a test may have a comma, so a name is first tried whole. If no part of it is known, it is one name.
  const names = typed.flatMap((name) => {
    const parts = name.split(',').map((part) => part.trim());
    return parts.length > 1 && !isKnown(name) && parts.some(isKnown) ? parts : name;
  });
  const lines = names.flatMap((name) => linesOfSymbol(excerpt, file, name, onlyBody, selected));
  return names.length === 1 ? withLines(excerpt, lines) : joinParts(excerpt, lines);
}

function linesOfSymbol(
  excerpt: Excerpt,
  file: SourceFile,
  name: string,
  onlyBody: boolean,
  selected: Set<number> | undefined,
): Line[] {
  const { source, symbols } = file;
  const found = extentsOf(symbols, name, (symbol) => {
    if (!selected) return true;
    const { start, end } = symbol.extent().bare;
    return selected.has(source.lineOf(start)) && selected.has(source.lineOf(end));
  });
  if (found.length === 0) throw unknownSymbol(excerpt, file, name);
  const doubt = found.find(isInDoubt)?.doubt;
  if (doubt !== undefined) {
    const reason = `the parser cannot read the syntax at ${nameOf(excerpt)}:${source.lineOf(doubt)}`;
    throw new RuutError('syntax', `cannot tell where ${quote(name)} starts and ends, as ${reason}; ${USE_REGION}`);
  }

  const lines = cut(onlyBody ? bodySpans(found, name) : found.map(({ whole }) => whole), file);
  return selected ? lines.filter((line) => line.text === '' || selected.has(line.number)) : lines;
}

/** Looks a symbol up. If a syntax fault hides it or leaves it in doubt, the file's `hollowCopies` are tried too. */
function extentsOf(symbols: SymbolTable, name: string, isSelected: IsSelected): Extent[] {
  const isCertain = (extents: Extent[]): boolean => extents.length > 0 && !extents.some(isInDoubt);
  const found = lookUp(symbols, name, isSelected);
  if (isCertain(found)) return found;
  for (const hollow of symbols.hollowTables()) {
    const again = lookUp(hollow, name, isSelected);
    if (isCertain(again)) return again;
  }
  return found;
}

function isInDoubt({ doubt }: Extent): boolean {
  return doubt !== undefined;
}

function bodySpans(found: Extent[], name: string): Span[] {
  const bodies = found.flatMap(({ body }) => body ?? []);
  if (bodies.length === 0) throw new RuutError('missing', `${quote(name)} has no body; leave out the word "body"`);
  return bodies.filter((body) => body !== 'empty');
}

/** The numbers of the lines that earlier filters have selected, or `undefined` if the excerpt is the whole file. */
function selectedLines(excerpt: Excerpt): Set<number> | undefined {
  if (excerpt.text === excerpt.whole) return undefined;
  const lines = [...linesOf(excerpt)];
  checkIsUnchanged(excerpt, lines, 'symbol');
  return new Set(lines.map(({ number }) => number));
}

function unknownSymbol(excerpt: Excerpt, file: SourceFile, name: string): RuutError {
  if (extentsOf(file.symbols, name, () => true).length > 0)
    return new RuutError('missing', `the symbol ${quote(name)} is not wholly in what the filters before this one left`);
  const line = lineOfHidingFault(file, name);
  const reason = line ? `, perhaps as the parser cannot read the syntax at line ${line}` : '';
  const advice = adviceFor(file.symbols, name);
  return new RuutError('missing', `${nameOf(excerpt)} has no symbol ${quote(name)}${reason}; ${advice}`);
}

/**
 * The line of the syntax fault that most likely hides a name: the last one up to the name's first mention. There is
 * none if the name is not in the file's text at all.
 */
function lineOfHidingFault({ source, symbols }: SourceFile, name: string): number | undefined {
  const mention = source.text.indexOf(name.split(/\.|::| > /).at(-1) as string);
  if (mention < 0) return undefined;
  const lines = symbols.faults().map((offset) => source.lineOf(offset));
  return lines.findLast((line) => line <= source.lineOf(mention)) ?? lines[0];
}
