// Finds the region comments of a text once, so that taking a region costs only as much as the region is long.

import { rememberingRecent } from '../../recent.ts';
import { type Excerpt, excerptOf, isMarkdown, linesOf } from '../excerpt.ts';
import { type Boundary, boundariesOf, type RegionComment } from './comments.ts';
import { fallbackReader, spellingOf } from './fallback.ts';
import { markdownTextTest } from './markdown.ts';
import { groupedBy, type Pairing, pairUp } from './pairs.ts';

/** The comments of a text that count as boundaries, in order, and ways to look them up. */
export interface Boundaries {
  all: Boundary[];
  /** By the index of the line in the text. */
  byLine: Map<number, Boundary[]>;
  openersByName: Map<string, Boundary[]>;
  pairing: Pairing;
}

/** The boundaries that count when a page asks for these regions. */
export function boundariesFor({ text, file }: Excerpt, wanted: string[]): Boundaries {
  const scan = scanOf(text);
  const spellings = wanted.flatMap((name) => scan.fallbackSpellingsFor(name));
  const everywhere = scan.boundaries(spellings, false);
  if (!isMarkdown(file)) return everywhere;

  // In Markdown, region comments inside code are text. They do count if the wanted region is found nowhere else.
  const outsideCode = scan.boundaries(spellings, true);
  const isOnlyInCode = (name: string): boolean =>
    everywhere.openersByName.has(name) && !outsideCode.openersByName.has(name);
  return wanted.some(isOnlyInCode) ? everywhere : outsideCode;
}

const scanOf = rememberingRecent((text) => new Scan(text));

/** What has been found out about one text. */
class Scan {
  readonly #text: string;
  readonly #usual: Boundaries;
  #fallback: Boundaries | undefined;
  readonly #combined = new Map<string, Boundaries>();

  constructor(text: string) {
    this.#text = text;
    this.#usual = indexed(boundariesIn(text, boundariesOf));
  }

  /** None if a usual comment opens the region. If no comment does, all of them, so that the error can list names. */
  fallbackSpellingsFor(name: string): string[] {
    if (this.#usual.openersByName.has(name)) return [];
    this.#fallback ??= indexed(
      boundariesIn(this.#text, fallbackReader()).filter(({ index }) => !this.#usual.byLine.has(index)),
    );
    return [...new Set((this.#fallback.openersByName.get(name) ?? this.#fallback.all).map(spellingOf))];
  }

  /** The usual boundaries, and those in these spellings. */
  boundaries(spellings: string[], skipsMarkdownCode: boolean): Boundaries {
    if (spellings.length === 0 && !skipsMarkdownCode) return this.#usual;
    const key = [skipsMarkdownCode, ...spellings].join('\n');
    let combined = this.#combined.get(key);
    if (!combined) {
      const chosen = new Set(spellings);
      const fallback = this.#fallback?.all.filter((boundary) => chosen.has(spellingOf(boundary))) ?? [];
      const all = [...this.#usual.all, ...fallback].sort((a, b) => a.index - b.index);
      combined = indexed(skipsMarkdownCode ? outsideMarkdownCode(this.#text, all) : all);
      this.#combined.set(key, combined);
    }
    return combined;
  }
}

function outsideMarkdownCode(text: string, boundaries: Boundary[]): Boundary[] {
  const isText = markdownTextTest();
  const indexes = new Set(boundaries.map(({ index }) => index));
  for (const line of linesOf(excerptOf(text, 'text'))) if (isText(line.text)) indexes.delete(line.number - 1);
  return boundaries.filter(({ index }) => indexes.has(index));
}

function boundariesIn(text: string, read: (line: string) => RegionComment[]): Boundary[] {
  const boundaries: Boundary[] = [];
  let offset = 0;
  for (const line of linesOf(excerptOf(text, 'text'))) {
    for (const comment of read(line.text)) boundaries.push({ ...comment, index: line.number - 1, offset });
    offset += line.text.length + 1;
  }
  return boundaries;
}

function indexed(all: Boundary[]): Boundaries {
  const openers = all.filter(({ opens, inCode }) => opens && !inCode);
  return {
    all,
    byLine: groupedBy(all, ({ index }) => index),
    openersByName: groupedBy(openers, ({ name }) => name),
    pairing: pairUp(all),
  };
}
