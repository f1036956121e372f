// Helpers for our own rules in markdown-it's block parser. They see a line without its list item's or quote's prefix.
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';

/** The offset of the line's first character after its indentation. */
export function textStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] as number) + (state.tShift[line] as number);
}

export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(textStart(state, line), state.eMarks[line]);
}

/** The line's indentation in columns. It is negative if the line stands outside the current list item or quote. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] as number) - state.blkIndent;
}
