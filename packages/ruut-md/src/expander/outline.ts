import type { Bookmark } from '../directives/scope/document.ts';
import { type Heading, headingsOf } from '../markdown/anchors.ts';
import { anchorsOf } from '../markdown/included/fragments.ts';
import { hasMdxMarker } from '../markdown/mdx/dialect.ts';
import { Draft } from '../text/draft.ts';

const BOOKMARK = /\0bookmark (\d+)\0/g;

/**
 * What one pass knows about the finished document. The first pass knows nothing. Its result is the draft from which the
 * second reads the headings.
 */
export class Outline {
  /** Whether a directive has asked for the headings or the anchors. */
  wanted = false;
  readonly #draft: string | undefined;
  /** A file name, whose extension says whether the draft is read as MDX. */
  readonly #file: string | undefined;
  #headings: Heading[] | undefined;
  #anchors: Set<string> | undefined;
  #offsets: Map<number, number> | undefined;
  #bookmarks = 0;

  constructor(draft: string | undefined, file: string | undefined) {
    this.#draft = draft;
    this.#file = draft?.includes('ruut:') && hasMdxMarker(draft) ? '.mdx' : file;
  }

  headings(): Heading[] | undefined {
    this.wanted = true;
    if (this.#draft !== undefined) this.#headings ??= headingsOf(this.#draft, this.#file);
    return this.#headings;
  }

  anchors(): Set<string> | undefined {
    this.wanted = true;
    if (this.#draft !== undefined) this.#anchors ??= anchorsOf(new Draft(this.#draft, this.#file));
    return this.#anchors;
  }

  /** Both passes ask for bookmarks in the same order, so a running number identifies each. */
  bookmark(): Bookmark {
    const count = this.#bookmarks++;
    const found = (this.#draft ?? '').matchAll(BOOKMARK);
    this.#offsets ??= new Map(Array.from(found, ({ 1: number, index }) => [Number(number), index]));
    return { text: `<!-- \0bookmark ${count}\0 -->`, offset: this.#offsets.get(count) ?? 0 };
  }
}
