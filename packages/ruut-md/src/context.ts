import { RuutError } from '@ruut/core';
import {
  checkLimit,
  displayPath,
  limitOf,
  type Page,
  type Place,
  placed,
  type Source,
  withLineFeeds,
} from '@ruut/core/internal';
import type { Project } from '@ruut/core/node';
import { type Excerpt, excerptOf } from './excerpt.ts';
import type { Attributes } from './includes/attributes.ts';
import type { Heading } from './markdown/anchors.ts';
import type { Tags } from './markers/regions.ts';

/** One pass over a document and all that it includes. */
export interface Pass {
  project: Project;
  page: Page;
  tags: Tags;
  attributes: Attributes;
  /** Absent unless commands may run. */
  exec: ((command: string, folder: string) => Promise<string>) | undefined;
  /** Those of the finished document, once a first pass has made it. */
  headings: Heading[] | undefined;
  wantsHeadings: boolean;
  includes: number;
  /** Characters made so far. */
  size: number;
  errors: RuutError[];
  warnings: RuutError[];
  /** Includes ran in a circle or past a limit, and going on would only spend more. */
  stopped: boolean;
}

/** The text being expanded: the document itself, or something that it includes. */
export interface Document {
  source: Source;
  /** Where the paths of its blocks start. */
  folder: string;
  /** Where the paths of its markers and include lines start. */
  base: string;
  /** Refresh regions only, and leave all other directives as they are. */
  inPlace: boolean;
  stripMarkers: boolean;
  includedBy: Document | undefined;
  pass: Pass;
}

/** Runs the work of one directive. Its error is reported, and the others still get their turn. */
export async function attempt<T>(pass: Pass, place: () => Place, work: () => T | Promise<T>): Promise<T | undefined> {
  if (pass.stopped) return undefined;
  try {
    return await work();
  } catch (error) {
    const problem = placed(error, place);
    pass.errors.push(problem);
    return undefined;
  }
}

/** Reads a file to include. */
export function readExcerpt(pass: Pass, file: string, encoding?: string): Excerpt {
  withinLimit(pass, 'includes', ++pass.includes);
  return excerptOf(withLineFeeds(pass.project.readText(file, encoding).text), 'text', file);
}

/** Counts text that goes into the output. */
export function spend(pass: Pass, text: string): string {
  pass.size += text.length;
  withinLimit(pass, 'output', pass.size);
  return text;
}

/** The document for included text that is expanded in turn, relative to its own file. */
export function nested(parent: Document, source: Source, folder: string): Document {
  const chain: Source[] = [source];
  for (let outer: Document | undefined = parent; outer; outer = outer.includedBy) {
    chain.unshift(outer.source);
    // A file may include another part of itself.
    if (outer.source.file === source.file && outer.source.text.trim() === source.text.trim()) {
      parent.pass.stopped = true;
      throw new RuutError(
        'cycle',
        `these files include each other: ${chain.map(({ file = '' }) => displayPath(file)).join(' → ')}`,
      );
    }
  }
  withinLimit(parent.pass, 'includeDepth', chain.length - 1);
  return { source, folder, base: folder, inPlace: false, stripMarkers: true, includedBy: parent, pass: parent.pass };
}

function withinLimit(pass: Pass, limit: 'includes' | 'includeDepth' | 'output', amount: number): void {
  pass.stopped ||= amount > limitOf(limit);
  checkLimit(limit, amount);
}
