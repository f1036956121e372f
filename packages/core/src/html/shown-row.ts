import { readMarks } from '../formats/notes.ts';
import { detailsAsText, withoutDetails } from '../rows/details.ts';
import { rowOf } from '../rows/index.ts';
import { iconEnd } from '../rows/split.ts';
import type { Entry } from '../tree.ts';

/** An entry as the HTML tree shows it: the label is the name alone, and details and a description are a comment. */
export interface ShownRow extends Entry {
  /** The emoji that the author put before the name. */
  emoji: string | undefined;
}

export function shownRow(node: Entry): ShownRow {
  const { icon: emoji, name, description } = rowOf(node);
  const comment = [node.details && detailsAsText(node.details), description, node.comment].filter(Boolean).join('\n');
  const shown = { ...node, label: name, comment, emoji };
  if (name === node.label || node.mark) return shown;

  // Parsing finds the mark of `**a.ts**`, but not that of `**a.ts** the entry` or `📜 **a.ts**`, so it is read here.
  const typed = withoutDetails(node);
  const isBold = typed.startsWith('**', iconEnd(typed)) && !name.startsWith('**');
  if (isBold) return { ...shown, mark: 'highlight' };
  return emoji ? { ...shown, ...readMarks(name) } : shown;
}
