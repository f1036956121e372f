import type { Source } from '@ruut/core/internal/text';
import { type Directive, findDirectives } from '../directives/find.ts';
import { type DocumentOptions, tagsOf } from '../expander/options.ts';
import { type Range, within } from '../text/ranges.ts';
import { ignoredRanges } from './ignored.ts';
import type { Page } from './pages.ts';
import { whyRecord } from './records.ts';
import { WritingHistory } from './references/written.ts';
import type { SitePage } from './sites/sites.ts';

/** The text of a page, with what several checks need to know. Each fact is worked out once. */
export class OpenPage {
  readonly page: Page;
  readonly source: Source;
  /**
   * Why the page is a record of another time or project, if it is, as a changelog is. Only our own
   * directives are then checked, since a build still runs those.
   */
  readonly record: string | undefined;
  readonly options: DocumentOptions;
  readonly writing: WritingHistory;
  #site: [SitePage | undefined] | undefined;
  #directives: Directive[] | undefined;
  #markedText: Range[] | undefined;
  #ignored: Range[] | undefined;

  constructor(page: Page, source: Source, options: DocumentOptions) {
    this.page = page;
    this.source = source;
    this.record = page.isNamed ? undefined : whyRecord(page.path);
    this.options = options;
    this.writing = new WritingHistory(page.path, source);
  }

  /** The site that shows the page, or the output of a template. */
  get site(): SitePage | undefined {
    this.#site ??= [this.page.sites.of(this.page.output ?? this.page.path)];
    return this.#site[0];
  }

  isChecked(offset: number): boolean {
    return !this.isMarkedText(offset) && !this.isIgnored(offset);
  }

  /**
   * The page's directives. Throws if a marker is broken, since marked text cannot then be told from the rest. A record
   * with a broken marker just has no directives.
   */
  get directives(): Directive[] {
    if (!this.#directives) {
      const { directives, errors } = findDirectives(this.source, tagsOf(this.options));
      if (errors[0] && !this.record) throw errors[0];
      this.#directives = errors[0] ? [] : directives;
    }
    return this.#directives;
  }

  /** Whether an offset is between two markers, where the next `--write` would undo a mend. */
  isMarkedText(offset: number): boolean {
    this.#markedText ??= this.directives.flatMap((directive): Range[] =>
      directive.type === 'pair' ? [[directive.open.end - 1, directive.close.start]] : [],
    );
    return within(this.#markedText, offset);
  }

  /** Whether an offset is in a block that has `ruut-ignore` above it. */
  isIgnored(offset: number): boolean {
    this.#ignored ??= ignoredRanges(this.source);
    return within(this.#ignored, offset);
  }
}
