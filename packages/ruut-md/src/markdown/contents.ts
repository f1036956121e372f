// What a page holds, for everything that reads one. A page is never parsed whole: each part below is found when it is
// first asked for, in only those blocks that might have it.
import type { Source } from '@ruut/core/internal/text';
import { isMdx } from '../text/file-types.ts';
import { type Range, within } from '../text/ranges.ts';
import { bareUrlsOf } from './bare-urls.ts';
import { type Definition, definitionsOf, type Reference, referencesOf } from './definitions.ts';
import { anchoredHeadings, type Heading } from './heading-anchors.ts';
import { type Hidden, hiddenOf } from './hidden.ts';
import { idsOf } from './ids.ts';
import type { Leaf } from './leaves.ts';
import { type Link, linksOf } from './links.ts';
import { mathOf } from './math.ts';
import { type CodeSpan, codeSpansOf } from './prose.ts';
import { scan } from './scan.ts';

const known = new WeakMap<Source, Contents>();

export function contentsOf(source: Source): Contents {
  const contents = known.get(source) ?? new Contents(source);
  known.set(source, contents);
  return contents;
}

/** Every list is in the order of the page, and leaves out what is hidden unless it says otherwise. */
class Contents {
  readonly source: Source;
  #hidden: Hidden | undefined;
  #math: Range[] | undefined;
  #allLinks: Link[] | undefined;
  #allDefinitions: Definition[] | undefined;
  #allReferences: Reference[] | undefined;
  #references: Map<string, Reference[]> | undefined;
  #fences: Leaf[] | undefined;
  #headings: Heading[] | undefined;
  #ids: string[] | undefined;

  constructor(source: Source) {
    this.source = source;
  }

  /** The comments of HTML and of MDX, each with its delimiters. */
  get comments(): Range[] {
    this.#hidden ??= hiddenOf(this.source);
    return this.#hidden.comments;
  }

  /** Whether an offset is in a comment, after its first character, or in a `<script>`, `<style>` or `<textarea>`. */
  isHidden(offset: number): boolean {
    this.#hidden ??= hiddenOf(this.source);
    return within(this.#hidden.comments, offset) || within(this.#hidden.scripts, offset);
  }

  isMath(offset: number): boolean {
    this.#math ??= mathOf(this.source);
    return within(this.#math, offset);
  }

  /** The hidden links too. Included text moves those with the rest, so that they work once their comment goes. */
  get allLinks(): Link[] {
    this.#allLinks ??= this.#outsideMath(linksOf(this.source));
    return this.#allLinks;
  }

  /** @param wanted has the `g` flag. Only the blocks in which it matches are read, and all their links are given. */
  links(wanted?: RegExp): Link[] {
    const links = wanted ? this.#outsideMath(linksOf(this.source, wanted)) : this.allLinks;
    return links.filter(({ url }) => !this.isHidden(url[0]));
  }

  #outsideMath(links: Link[]): Link[] {
    // Most pages have a `$` only in code. Without `$$`, math cannot reach a link from another block.
    const hasDisplayMath = links.length > 0 && this.source.text.includes('$$');
    return links.filter(
      ({ url, leaf }) => !((hasDisplayMath || leaf.token.content.includes('$')) && this.isMath(url[0])),
    );
  }

  /** Link definitions and footnotes, the hidden ones too. */
  get allDefinitions(): Definition[] {
    this.#allDefinitions ??= definitionsOf(this.source);
    return this.#allDefinitions;
  }

  /** All that looks like the use of a definition, also where it is hidden or the page has no such definition. */
  get allReferences(): Reference[] {
    this.#allReferences ??= referencesOf(this.source);
    return this.#allReferences;
  }

  /** The uses of each label, by its `keyOf`. */
  get references(): ReadonlyMap<string, Reference[]> {
    if (this.#references) return this.#references;
    this.#references = new Map();
    for (const use of this.allReferences) {
      if (this.isHidden(use.label[0]) || this.isMath(use.label[0])) continue;
      const uses = this.#references.get(use.key) ?? [];
      uses.push(use);
      this.#references.set(use.key, uses);
    }
    return this.#references;
  }

  /**
   * The web addresses that stand in prose or in `<…>`, and not in code or in a link.
   *
   * @param start has the `g` flag, and matches the start of each wanted address, such as `https://github.com/`.
   */
  bareUrls(start: RegExp): Range[] {
    return bareUrlsOf(this.source, start, linksOf(this.source, start)).filter(([offset]) => !this.isHidden(offset));
  }

  /** @param wanted chooses the blocks to read, as it does for `links`. */
  codeSpans(wanted?: RegExp): CodeSpan[] {
    return codeSpansOf(this.source, wanted).filter(({ range }) => !this.isHidden(range[0]));
  }

  /**
   * The fences, and any blocks of indented code that are asked for.
   *
   * @param inIndented has the `g` flag, and matches in the wanted ones. Finding all would mean parsing every list.
   */
  codeBlocks(inIndented?: RegExp): Leaf[] {
    const shown = (kind: Leaf['kind'], wanted: RegExp): Leaf[] =>
      scan(this.source, wanted, (leaf) => leaf.kind === kind).filter(({ start }) => !this.isHidden(start));
    this.#fences ??= shown('fence', /```|~~~/g);
    // MDX has no indented code.
    if (!inIndented || isMdx(this.source.file)) return this.#fences;
    return [...this.#fences, ...shown('code', inIndented)].sort((a, b) => a.start - b.start);
  }

  get headings(): Heading[] {
    this.#headings ??= anchoredHeadings(this);
    return this.#headings;
  }

  /** The anchors that are no heading's: the values of `id=`, `name=` and `{#id}`. */
  get ids(): string[] {
    this.#ids ??= idsOf(this);
    return this.#ids;
  }
}

export type { Contents };
