// Finds the region comments of a text once, so that taking a region costs only as much as the region is long.
import { type Excerpt, excerptOf, isMarkdown, linesOf } from '../excerpt.ts';
import { type Boundary, boundariesOf, type RegionComment } from './comments.ts';
import { markdownTextTest } from './markdown.ts';
import { groupedBy, type Pairing, pairUp } from './pairs.ts';
import { rememberingRecent } from './recent.ts';

/** The comments of a text that count as boundaries, in order, and ways to look them up. */
export interface Boundaries {
  all: Boundary[];
  /** By the index of the line in the text. */
  byLine: Map<number, Boundary[]>;
  openersByName: Map<string, Boundary[]>;
  pairing: Pairing;
}

/** In Markdown, region comments inside code are text. They do count if the wanted region is found nowhere else. */
export function boundariesFor({ text, file }: Excerpt, wanted: string[]): Boundaries {
  const everywhere = inAllLines(text);
  if (!isMarkdown(file)) return everywhere;
  const outside = outsideCode(text);
  const isOnlyInCode = (name: string): boolean =>
    everywhere.openersByName.has(name) && !outside.openersByName.has(name);
  return wanted.some(isOnlyInCode) ? everywhere : outside;
}

const inAllLines = rememberingRecent((text) => indexed(scan(text, boundariesOf)));

const outsideCode = rememberingRecent((text) => {
  const isText = markdownTextTest();
  return indexed(scan(text, (line) => (isText(line) ? [] : boundariesOf(line))));
});

function scan(text: string, commentsOn: (line: string) => RegionComment[]): Boundary[] {
  const boundaries: Boundary[] = [];
  let offset = 0;
  for (const line of linesOf(excerptOf(text, 'text'))) {
    for (const comment of commentsOn(line.text)) boundaries.push({ ...comment, index: line.number - 1, offset });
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
