import { dirname, join } from 'node:path';
import { RuutError } from '@ruut/core';
import { type Fence, keepRegion, type Source, savedSource } from '@ruut/core/internal';
import type { State, Token } from '../host/parser.ts';
import { currentSite } from './config.ts';

/** `<!-- @include: ./part.md#region{2,8} -->` */
const INCLUDE = /<!--\s*@include:\s*(.+?)(?:#([^\s{]+?))?(?:\{(\d*),(\d*)\})?\s*-->/g;
/** VitePress 2 puts these around what it has included. The first names the file's folder. */
const INCLUDE_BOUNDARY = /^\s*<!-- @include-(?:start: (.*)|end) -->/;

/** A line of the page or of a file that it includes. */
interface SavedLine {
  text: string;
  source: Source;
  number: number;
}

type Origin = Pick<Fence, 'written' | 'start'>;

/**
 * Finds the file and line that each fence was written in. VitePress pastes included files into a page before it is
 * parsed, and keeps no record of what came from where. So this follows the same includes, and looks for the fences
 * among their lines, in order.
 */
export function originsOf(fences: readonly Token[], state: State, page: string): Map<Token, Origin> {
  const origins = new Map<Token, Origin>();
  const source = savedSource(page);
  if (!source?.text.includes('@include:')) return origins;
  const lines = withIncludes(linesOf(source), [page]);
  const parsed = state.src.split('\n');
  const folders = foldersOf(state.tokens, dirname(page));
  let next = 0;

  for (const token of fences) {
    if (!token.map) continue;
    const wanted = parsed.slice(...token.map).map((text) => text.trim());
    const alike = lines.filter(
      (_, index) => index >= next && wanted.every((text, row) => lines[index + row]?.text.trim() === text),
    );
    // `lines` may hold more of an included file than VitePress took, so the first match may be the wrong fence. A match
    // from the folder that VitePress names is preferred.
    const line = alike.find((each) => folderOf(each) === folders.get(token)) ?? alike[0];
    if (!line) continue;
    next = lines.indexOf(line) + wanted.length;
    origins.set(token, originOf(line, dirname(page)));
  }
  return origins;
}

/** The folder of the file that each token comes from. Empty if the page has no boundaries, as in VitePress 1. */
function foldersOf(tokens: readonly Token[], pageFolder: string): Map<Token, string> {
  const folders = new Map<Token, string>();
  const open: string[] = [];
  let hasBoundaries = false;
  for (const token of tokens) {
    const boundary = token.type === 'html_block' ? INCLUDE_BOUNDARY.exec(token.content) : null;
    hasBoundaries ||= boundary !== null;
    if (boundary?.[1]) open.push(boundary[1]);
    else if (boundary) open.pop();
    else folders.set(token, open.at(-1) ?? pageFolder);
  }
  return hasBoundaries ? folders : new Map();
}

/** Paths start at the fence's own file. One that leads nowhere from there is tried from the including page. */
function originOf(line: SavedLine, pageFolder: string): Origin {
  const own = folderOf(line);
  return {
    written: [line.source, line.number],
    start: (from) => (!from(own).kind && from(pageFolder).kind ? pageFolder : own),
  };
}

/** @param within is the files that are being included, from the page down. */
function withIncludes(lines: SavedLine[], within: string[]): SavedLine[] {
  return lines.flatMap((line) => {
    const included = [...line.text.matchAll(INCLUDE)].flatMap(([, typed = '', region, first, last]) => {
      const file = typed.startsWith('@')
        ? join(currentSite()?.srcDir ?? '', typed.slice(1))
        : join(folderOf(line), typed);
      const source = within.includes(file) ? undefined : savedSource(file);
      if (!source) return []; // VitePress has its own way with a file that is missing.
      const all = linesOf(source);
      const part = region ? inRegion(source, region) : all.slice(Number(first || 1) - 1, Number(last || all.length));
      return withIncludes(part, [...within, file]);
    });
    return [line, ...included];
  });
}

/**
 * From the first line of a region to its last, with the comments of inner regions, which VitePress keeps.
 * The name may also be that of a heading. The whole file then stands in for its section.
 */
function inRegion(source: Source, name: string): SavedLine[] {
  try {
    // With no file name the text is not read as Markdown, so a comment inside a fence counts, as in VitePress.
    const kept = keepRegion(source.text, name, '').split('\n');
    return linesOf(source).slice(kept.findIndex(Boolean), kept.findLastIndex(Boolean) + 1);
  } catch (error) {
    if (error instanceof RuutError) return linesOf(source);
    throw error;
  }
}

function linesOf(source: Source): SavedLine[] {
  return source.text.split('\n').map((text, index) => ({ text, source, number: index + 1 }));
}

function folderOf({ source }: SavedLine): string {
  return dirname(source.file ?? '');
}
