import {
  type Entry,
  eachRow,
  guidesLength,
  isAllGuides,
  isWindowsDrawing,
  type WrittenTree,
} from '@ruut/core/internal/rows';
import { Descriptions } from './descriptions.ts';

/** What takes the place of each line of a source: the line itself, changed or not, no line, or several. */
export type Mended = string[][];

/** The lines of a tree's source while it is mended. They count from 0, and keep their numbers through every edit. */
export class Lines {
  readonly tree: WrittenTree;
  readonly typed: readonly string[];
  /** `undefined` for a line that is removed. */
  readonly now: (string | undefined)[];
  /** Characters that the drawing uses somewhere, for a list that is too short to show them. */
  readonly usual: { asciiTee: string | undefined; guide: string | undefined };
  readonly descriptions: Descriptions;
  readonly #before = new Map<number, string[]>();
  readonly #after = new Map<number, string[]>();
  /** The lines with text of a row on them, as opposed to spacers and what `tree` prints around a drawing. */
  readonly #filled: Set<number>;
  readonly #starts: Set<number>;
  readonly #captions: Set<number>;

  /**
   * @param sibling is a `Lines` of the same tree, whose analysis is reused. Its edits are not copied.
   * @param widened are lines to start from that differ from the source only in the spaces before descriptions.
   */
  constructor(tree: WrittenTree, sibling?: Lines, widened?: string[]) {
    const { source } = tree;
    this.tree = tree;
    this.typed = widened ?? sibling?.typed ?? source.text.replace(/\n$/, '').split('\n');
    this.now = [...this.typed];
    this.descriptions = sibling?.descriptions ?? new Descriptions(this.typed);
    this.#filled = sibling ? sibling.#filled : filledLines(tree);
    this.#starts = sibling ? sibling.#starts : new Set(tree.nodes().map((node) => this.startOf(node)));
    this.#captions = sibling ? sibling.#captions : new Set(tree.nodes().flatMap((node) => this.#captionBelow(node)));
    this.usual = sibling?.usual ?? {
      asciiTee: /^[ |]*?([+|])--/m.exec(source.text)?.[1],
      guide: /^ *([│┃║┊┆╎¦|]) /m.exec(source.text)?.[1],
    };
  }

  /** A fresh start with more room, if a name that was written here has outgrown the column of the descriptions. */
  widened(): Lines | undefined {
    const typed = this.descriptions.widened((line) => this.#starts.has(line));
    return typed && new Lines(this.tree, undefined, typed);
  }

  startOf(node: Entry): number {
    return this.tree.lineOf(node) - 1;
  }

  /** The index in its line at which the text of a row starts. */
  columnOf(node: Entry): number {
    return this.tree.offsetOf(node) - this.tree.source.offsetOf(this.tree.lineOf(node));
  }

  /** The last line of a row, with its description and the rows below it. */
  endOf(node: Entry): number {
    const lastChild = node.children?.at(-1);
    if (lastChild) return this.endOf(lastChild);
    let end = this.startOf(node);
    for (let line = end + 1; line < this.typed.length && !this.#starts.has(line); line++)
      if (this.#filled.has(line) && !this.#captions.has(line)) end = line;
    return end;
  }

  /** The first line of the caption above a row, or else the row's own. */
  topOf(node: Entry): number {
    let top = this.startOf(node);
    while (this.#captions.has(top - 1)) top--;
    return top;
  }

  /** Whether a line holds only guides, or nothing. */
  isSpacer(line: number): boolean {
    return isAllGuides(this.typed[line] ?? '.');
  }

  remove(from: number, to: number): void {
    this.now.fill(undefined, from, to + 1);
  }

  /** Changes a line, unless it is removed. */
  edit(line: number, change: (text: string) => string): void {
    const text = this.now[line];
    if (text !== undefined) this.now[line] = change(text);
  }

  /** Like `edit`, for each line in a range, including the lines that were inserted there. */
  editAll(from: number, to: number, change: (text: string) => string): void {
    for (let line = from; line <= to; line++) {
      this.edit(line, change);
      for (const added of [this.#before, this.#after])
        if (added.has(line)) added.set(line, (added.get(line) ?? []).map(change));
    }
  }

  insert(where: 'before' | 'after', line: number, text: string): void {
    const added = where === 'before' ? this.#before : this.#after;
    if (added.has(line)) added.get(line)?.push(text);
    else added.set(line, [text]);
  }

  result(from = 0, to = this.now.length - 1): Mended {
    return this.now
      .slice(from, to + 1)
      .map((text, index) => [
        ...(this.#before.get(from + index) ?? []),
        ...(text === undefined ? [] : [text]),
        ...(this.#after.get(from + index) ?? []),
      ]);
  }

  /**
   * The lines below a row that head the next rows, such as `# Generated files`, and so stay when the row goes. Unlike
   * more of its description, a caption is not indented past the name, and is a comment or has a spacer above it.
   */
  #captionBelow(node: Entry): number[] {
    const below: number[] = [];
    let next = this.startOf(node) + 1;
    for (; next < this.typed.length && !this.#starts.has(next); next++) if (this.#filled.has(next)) below.push(next);
    const first = below.findIndex((line) => {
      const text = this.typed[line] as string;
      const isComment = /^(?:#|\/\/)/.test(text.slice(guidesLength(text)));
      const standsApart = this.isSpacer(line - 1) || (isComment && !this.isSpacer(next - 1));
      return guidesLength(text) <= this.columnOf(node) && standsApart;
    });
    return first < 0 || next === this.typed.length || node.children ? [] : below.slice(first);
  }
}

function filledLines({ format, source }: WrittenTree): Set<number> {
  const filled = new Set<number>();
  if (format === 'tree')
    eachRow(source.text, isWindowsDrawing(source.text), ({ offset }) => filled.add(source.lineOf(offset) - 1));
  return filled;
}
