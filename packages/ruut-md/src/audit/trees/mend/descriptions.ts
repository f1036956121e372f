import { guidesLength, hasExtension, isAllGuides } from '@ruut/core/internal/rows';
import stringWidth from 'fast-string-width';

/** The spaces between a word and more text. */
const GAP = /(?<=\S) +(?=\S)/g;
/** A line of dots that leads from a name to its description. */
const LEADER = /(?<=[\p{L}\p{N}/]) ([.·])\1{2,}(?= \S)/u;
const SHORTEST_LEADER = 3;
/** For one long path, the descriptions of all other rows are not pushed further than this. */
const WIDEST_SHIFT = 12;
const WORD = /[\p{L}\p{N}]/u;

/** The descriptions of a tree, which stay in their column while the names before them change. */
export class Descriptions {
  readonly #lines: readonly string[];
  #columns: Set<number> | undefined;
  /** For each column of descriptions that a new name has outgrown, how much further right it would have to be. */
  readonly #shifts = new Map<number, number>();

  constructor(lines: readonly string[]) {
    this.#lines = lines;
  }

  /**
   * A changed line, with its description where the old line had it, or else as near to there as it fits.
   *
   * @param isAllDescription is set for a line that goes on with the description of the row above.
   */
  keep(old: string, changed: string, isAllDescription = false): string {
    if (old === changed) return changed;
    const [leader = '', dot = ''] = LEADER.exec(old) ?? [];
    const index = old.search(LEADER);
    if (leader && changed.endsWith(old.slice(index))) {
      const head = changed.slice(0, index - old.length);
      const count = leader.length - 1 + stringWidth(old.slice(0, index)) - stringWidth(head);
      return `${head} ${dot.repeat(Math.max(count, SHORTEST_LEADER))}${old.slice(index + leader.length)}`;
    }
    for (const { start, end } of gapsOf(old, isAllDescription)) {
      const description = old.slice(end);
      const column = stringWidth(old.slice(0, end));
      // After a single space, a description is lined up only if that of another row starts there too.
      if (!changed.endsWith(` ${description}`) || (end - start < 2 && !this.#isLinedUp(column))) continue;
      const head = changed.slice(0, -description.length).trimEnd();
      const room = column - stringWidth(head);
      // One space is enough before a sign such as `#`, but a word would be read as more of the name.
      const fits = room >= (WORD.test(description.charAt(0)) ? 2 : 1);
      const gap = fits ? room : Math.min(end - start, 2);
      if (!fits && gap - room <= WIDEST_SHIFT)
        this.#shifts.set(column, Math.max(gap - room, this.#shifts.get(column) ?? 0));
      return head + ' '.repeat(gap) + description;
    }
    return changed;
  }

  /**
   * The old lines, with room for the names that did not fit before their descriptions, or `undefined` if all did.
   *
   * @param isRow tells the lines on which a row starts from those that go on with its description.
   */
  widened(isRow: (line: number) => boolean): string[] | undefined {
    if (this.#shifts.size === 0) return undefined;
    const lines = this.#lines.map((text, line) => {
      const { start = 0, end = 0 } = gapsOf(text, !isRow(line))[0] ?? {};
      return { text, end, gap: end - start, column: stringWidth(text.slice(0, end)) };
    });
    // Where each name has the same spaces after it, two descriptions share a column only by chance.
    const countOf = (key: 'gap' | 'column'): number =>
      new Set(lines.filter(({ end }) => end > 0).map((it) => it[key])).size;
    if (countOf('gap') === 1 && countOf('column') > 1) return undefined;
    const shared = [...this.#shifts].filter(([column]) => lines.filter((line) => line.column === column).length > 1);
    // All move alike, as columns that were typed by hand are often one or two apart.
    const spaces = ' '.repeat(Math.max(0, ...shared.map(([, shift]) => shift)));
    return lines.map(({ text, end }) => (end > 0 ? text.slice(0, end) + spaces + text.slice(end) : text));
  }

  #isLinedUp(column: number): boolean {
    this.#columns ??= new Set(
      this.#lines.flatMap((line) =>
        gapsOf(line, false).flatMap(({ start, end }) => (end - start > 1 ? stringWidth(line.slice(0, end)) : [])),
      ),
    );
    return this.#columns.has(column);
  }
}

/** The first few runs of spaces that could come before a description. Those before the name do not count. */
function gapsOf(line: string, isAllDescription: boolean): { start: number; end: number }[] {
  if (isAllDescription) {
    const end = isAllGuides(line) ? 0 : guidesLength(line);
    return end > 0 ? [{ start: line.slice(0, end).trimEnd().length, end }] : [];
  }
  const name = line.search(WORD);
  const gaps = Array.from(line.slice(0, 400).matchAll(GAP), ({ index, 0: gap }) => ({
    start: index,
    end: index + gap.length,
  }));
  // A single space may as well be part of a name, as in `01 - intro.md`.
  const endsName = (start: number, end: number): boolean =>
    end - start > 1 ||
    line[start - 1] === '/' ||
    hasExtension(line.slice(0, start)) ||
    /^(?:#|\/\/|<-|←) /.test(line.slice(end));
  return name < 0 ? [] : gaps.filter(({ start, end }) => start > name && endsName(start, end)).slice(0, 8);
}
