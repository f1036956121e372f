import stringWidth from 'fast-string-width';
import type { ShownRow } from './shown-row.ts';

/** The stylesheet has a class for each multiple of `STEP` up to `MAX`, as JSX rejects a `style` string. */
const STEP = 4;
const MAX = 44;
/** In letters, as the stylesheet counts them. */
const LEVEL_WIDTH = 2.5;
const EMOJI_WIDTH = 3;
const GAP = 2;

/** Finds where the comments of one tree start, in letters from the start of a root's name. */
export class CommentColumn {
  #letters = 0;

  /** Makes room for a row that has a comment. One very long name does not push all other comments away. */
  fit({ label, emoji }: ShownRow, depth: number, icons: boolean): void {
    const widestLine = label.split(/[\r\n]/).reduce((widest, line) => Math.max(widest, stringWidth(line)), 0);
    const letters = depth * LEVEL_WIDTH + (emoji && !icons ? EMOJI_WIDTH : 0) + widestLine + GAP;
    if (letters <= MAX) this.#letters = Math.max(this.#letters, letters);
  }

  /** The class of the outer list, if any row has asked for room. */
  className(): string[] | undefined {
    return this.#letters > 0 ? [`ruut-column-${Math.ceil(this.#letters / STEP) * STEP}`] : undefined;
  }
}
