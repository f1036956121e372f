import type { RuutError } from '@ruut/core';
import type { Page, SampleOptions } from '@ruut/core/internal/blocks';
import type { Excerpt } from '@ruut/core/internal/select';
import type { Source } from '@ruut/core/internal/text';
import type { Project } from '@ruut/core/node';
import type { Heading } from '../../markdown/heading-anchors.ts';
import type { Edit } from '../../text/edits.ts';
import type { Attributes } from './attributes.ts';
import type { FenceCache } from './fence-cache.ts';

/** The text that a directive stands in: the user's document itself, or something that it includes. */
export interface Document {
  readonly source: Source;
  /** The folder that the paths of its trees and samples are relative to. */
  readonly folder: string;
  /** The folder that the paths of its markers and include lines are relative to. */
  readonly base: string;
  /** Refresh marked text only, and leave all other directives as they are. */
  readonly inPlace: boolean;
  readonly stripMarkers: boolean;
  /** The file that the result goes to. An included document has none. */
  readonly output?: string | undefined;
  /** Set while an MDX marker is filled. Such a marker shows that even a `.md` page is compiled as MDX. */
  readonly compilesAsMdx?: boolean;
  readonly includedBy: Document | undefined;
  readonly expander: Expander;
}

/** How markers are spelt: `<!--{`, `}-->` and `end`, unless the config says otherwise. */
export interface Tags {
  open: string;
  close: string;
  end: string;
}

/** What a command printed. */
export interface CommandOutput {
  /** Its standard output. */
  text: string;
  /** Whether there was anything on its standard error. */
  wroteErrors: boolean;
}

/**
 * How `toc: below` learns where it stands in the finished page. The first pass puts `text` into its result, and the
 * second is told the `offset` at which that text was found.
 */
export interface Bookmark {
  text: string;
  offset: number;
}

/** All that a directive may ask for. The expander keeps the errors, the budgets and the recursion to itself. */
export interface Expander {
  readonly project: Project;
  /** The document as core sees it, for drawing trees. */
  readonly page: Page;
  /** The defaults for samples. Absent while samples are off. */
  readonly samples: SampleOptions | undefined;
  readonly tags: Tags;
  readonly attributes: Attributes;
  /**
   * Collects URLs such as `./parts/a.png` that are written for the `src` of included HTML. Earlier releases wrote them
   * without the `./`, and such a page must not count as stale.
   */
  readonly dottedUrls: Set<string>;
  readonly fences: FenceCache;

  /** Reads a file to include. */
  read(file: string, encoding?: string): Excerpt;
  /** Counts an include against the limit on includes. `read` does that itself, so this is for a cached fence. */
  countInclude(): void;
  /** What a shell command prints, if the user allows commands. */
  exec(command: string, folder: string, coloured: boolean): CommandOutput;
  /** The headings for a table of contents. The first pass gets none, but by asking it causes a second pass. */
  headings(): Heading[] | undefined;
  /** Every anchor of the finished document. As with `headings`, the first pass gets none. */
  anchors(): Set<string> | undefined;
  bookmark(): Bookmark;

  /** Expands included Markdown relative to its own file, and makes its paths work from the parent. */
  includeMarkdown(parent: Document, excerpt: Excerpt): Excerpt;
  /** Expands included AsciiDoc relative to its own file. */
  includeAsciiDoc(parent: Document, excerpt: Excerpt): string;

  /** Runs `work`. If it throws, the error is reported at the offset, and the rest of the page is still expanded. */
  attempt<T>(source: Source, offset: number, work: () => T): T | undefined;
  /** As `attempt`, for the edits that replace one directive. Their text counts against the limit on output. */
  replace(source: Source, offset: number, work: () => Edit[]): Edit[];
  fail(error: RuutError): void;
  warn(warning: RuutError): void;
  /** Whether any error has been reported. */
  readonly failed: boolean;
}
