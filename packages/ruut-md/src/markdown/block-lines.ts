// What our own rules for markdown-it's block parser ask about a line, within its list item or quote.
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs';

/** The offset of its first character that is no space. */
export function textStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] as number) + (state.tShift[line] as number);
}

export function textOf(state: StateBlock, line: number): string {
  return state.src.slice(textStart(state, line), state.eMarks[line]);
}

/** In columns. It is negative for a line that stands outside the list item or quote. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] as number) - state.blkIndent;
}
