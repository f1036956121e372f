import type { Bookmark } from '../directives/scope/document.ts';
import type { Heading } from '../markdown/heading-anchors.ts';
import { anchorsOf } from '../markdown/included/fragments.ts';
import { hasMdxMarker } from '../markdown/mdx/dialect.ts';
import { listedHeadings } from '../markdown/toc.ts';
import { Draft } from '../text/draft.ts';

const BOOKMARK = /\0bookmark (\d+)\0/g;

/**
 * What one pass knows about the finished document. The first pass knows nothing. Its result is the draft from which the
 * second reads the headings.
 */
export class Outline {
  /** Whether a directive has asked for the headings or the anchors. */
  wanted = false;
  readonly #draft: Draft | undefined;
  #headings: Heading[] | undefined;
  #anchors: Set<string> | undefined;
  #offsets: Map<number, number> | undefined;
  #bookmarks = 0;

  constructor(draft: string | undefined, file: string | undefined) {
    const readAs = draft?.includes('ruut:') && hasMdxMarker(draft) ? '.mdx' : file;
    this.#draft = draft === undefined ? undefined : new Draft(draft, readAs);
  }

  headings(): Heading[] | undefined {
    this.wanted = true;
    if (this.#draft) this.#headings ??= listedHeadings(this.#draft);
    return this.#headings;
  }

  anchors(): Set<string> | undefined {
    this.wanted = true;
    if (this.#draft) this.#anchors ??= anchorsOf(this.#draft);
    return this.#anchors;
  }

  /** Both passes ask for bookmarks in the same order, so a running number identifies each. */
  bookmark(): Bookmark {
    const count = this.#bookmarks++;
    const found = (this.#draft?.text ?? '').matchAll(BOOKMARK);
    this.#offsets ??= new Map(Array.from(found, ({ 1: number, index }) => [Number(number), index]));
    return { text: `<!-- \0bookmark ${count}\0 -->`, offset: this.#offsets.get(count) ?? 0 };
  }
}
