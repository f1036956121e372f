import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import { checkSamples, type Page, type SampleOptions } from '@ruut/core/internal/blocks';
import { displayPath, placed } from '@ruut/core/internal/errors';
import { type Excerpt, excerptOf, sourceOf } from '@ruut/core/internal/select';
import { type Source, withLineFeeds } from '@ruut/core/internal/text';
import type { Project } from '@ruut/core/node';
import { AsciiDocState } from '../directives/asciidoc/state.ts';
import { Attributes } from '../directives/scope/attributes.ts';
import type { Bookmark, CommandOutput, Document, Expander, Tags } from '../directives/scope/document.ts';
import type { FenceCache } from '../directives/scope/fence-cache.ts';
import { asPartOf, bodyOf } from '../directives/scope/included.ts';
import type { Heading } from '../markdown/heading-anchors.ts';
import { asLimitError } from '../markdown/limits.ts';
import type { Edit } from '../text/edits.ts';
import { isAsciiDoc, isMdx } from '../text/file-types.ts';
import { expandAsciiDoc } from './asciidoc.ts';
import { Budget } from './budget.ts';
import type { Commands } from './commands.ts';
import { type Expanded, expandMarkdown } from './markdown.ts';
import { type DocumentOptions, tagsOf } from './options.ts';
import { Outline } from './outline.ts';
import type { Start } from './starts.ts';

/** What stays the same from one pass over a document to the next. */
export interface PassInput {
  start: Start;
  source: Source;
  commands: Commands;
  fences: FenceCache;
  options: DocumentOptions;
}

export interface PassResult extends Expanded {
  errors: RuutError[];
  warnings: RuutError[];
  /** Whether a directive asked for the headings or anchors of the finished document. */
  wantsHeadings: boolean;
  dottedUrls: Set<string>;
}

/** One pass over a document and all that it includes. */
export class Pass implements Expander {
  readonly project: Project;
  readonly page: Page;
  readonly samples: SampleOptions | undefined;
  readonly tags: Tags;
  readonly fences: FenceCache;
  readonly dottedUrls = new Set<string>();
  readonly #input: PassInput;
  readonly #outline: Outline;
  readonly #budget = new Budget();
  readonly #errors: RuutError[] = [];
  readonly #warnings: RuutError[] = [];
  #attributes: Attributes | undefined;
  #asciiDoc: AsciiDocState | undefined;

  /** @param draft is the result of the first pass, if this is the second. */
  constructor(input: PassInput, draft?: string) {
    const { start, options } = input;
    const { project, folder } = start;
    this.project = project;
    // GitHub has no way to highlight a line of a code block.
    this.page = { folder, project: () => project, defaults: options.tree ?? {}, highlightsLines: false, figures: 0 };
    this.samples = checkSamples(options.samples);
    this.tags = tagsOf(options);
    this.fences = input.fences;
    this.#input = input;
    this.#outline = new Outline(draft, isMdx(options.output) ? options.output : input.source.file);
  }

  run(): PassResult {
    const { source, start, options } = this.#input;
    const { folder, base } = start;
    const { inPlace = false, stripMarkers = false, output } = options;
    const document: Document = {
      source,
      folder,
      base,
      inPlace,
      stripMarkers,
      output,
      includedBy: undefined,
      expander: this,
    };
    const expand = (): Expanded =>
      isAsciiDoc(source.file) ? this.#expandAsciiDoc(document) : expandMarkdown(document);
    const { text, checked } = this.attempt(source, 0, expand) ?? { text: source.text, checked: 0 };
    return {
      text,
      checked,
      errors: this.#errors,
      warnings: this.#warnings,
      wantsHeadings: this.#outline.wanted,
      dottedUrls: this.dottedUrls,
    };
  }

  read(file: string, encoding?: string): Excerpt {
    this.#budget.countInclude();
    return excerptOf(withLineFeeds(this.project.readText(file, encoding).text), 'text', file);
  }

  countInclude(): void {
    this.#budget.countInclude();
  }

  exec(command: string, folder: string, coloured: boolean): CommandOutput {
    return this.#input.commands.outputOf(command, folder, coloured);
  }

  headings(): Heading[] | undefined {
    try {
      return this.#outline.headings();
    } catch (error) {
      throw error instanceof RuutError ? this.#budget.stop(error) : error;
    }
  }

  anchors(): Set<string> | undefined {
    return this.#outline.anchors();
  }

  bookmark(): Bookmark {
    return this.#outline.bookmark();
  }

  includeMarkdown(parent: Document, excerpt: Excerpt): Excerpt {
    const body = bodyOf(excerpt);
    return asPartOf(parent, body, expandMarkdown(this.#nested(parent, body)).text);
  }

  includeAsciiDoc(parent: Document, excerpt: Excerpt): string {
    return this.#expandAsciiDoc(this.#nested(parent, excerpt)).text;
  }

  attempt<T>(source: Source, offset: number, work: () => T): T | undefined {
    if (this.#budget.exhausted) return undefined;
    try {
      return work();
    } catch (error) {
      this.fail(placed(asLimitError(error), () => source.placeAt(offset)));
      return undefined;
    }
  }

  replace(source: Source, offset: number, work: () => Edit[]): Edit[] {
    return this.attempt(source, offset, () => this.#budget.spendOn(work)) ?? [];
  }

  fail(error: RuutError): void {
    this.#errors.push(error);
  }

  warn(warning: RuutError): void {
    this.#warnings.push(warning);
  }

  get attributes(): Attributes {
    this.#attributes ??= new Attributes(this.#input.options.attributes ?? {});
    return this.#attributes;
  }

  get failed(): boolean {
    return this.#errors.length > 0;
  }

  #expandAsciiDoc(document: Document): Expanded {
    this.#asciiDoc ??= new AsciiDocState(this.attributes);
    return expandAsciiDoc(document, this.#asciiDoc);
  }

  /** The document for included text. Throws if that text is already being expanded further out. */
  #nested(parent: Document, excerpt: Excerpt): Document {
    const source = sourceOf(excerpt);
    const chain = [source];
    for (let outer: Document | undefined = parent; outer; outer = outer.includedBy) {
      chain.unshift(outer.source);
      // The text is compared too, as a file may include another part of itself.
      if (outer.source.file !== source.file || outer.source.text.trim() !== source.text.trim()) continue;
      const files = chain.map(({ file = '' }) => displayPath(file)).join(' → ');
      throw this.#budget.stop(new RuutError('cycle', `these files include each other: ${files}`));
    }
    this.#budget.checkDepth(chain.length - 1);
    const folder = dirname(excerpt.file as string);
    return { source, folder, base: folder, inPlace: false, stripMarkers: true, includedBy: parent, expander: this };
  }
}
