import { quote, type RuutError } from '../error.ts';
import { readOutline } from '../formats/outline.ts';
import { TreeReader } from '../formats/tree-reader.ts';
import { nearest } from '../nearest.ts';
import type { Source } from '../source.ts';
import { addComment, type Entry } from '../tree.ts';
import { childrenByName, namesIn } from './names.ts';

/** Copies comments and marks from the body of a `dir` block, as in `src/a.ts # the entry`, to the folder's tree. */
export function annotate(root: Entry, body: Source): RuutError[] {
  const offsets = new Map<Entry, number>();
  const reader = new TreeReader(body, {}, offsets);
  readOutline(reader);
  const rootNames = namesIn(root.label);
  const errors: RuutError[] = [];

  function apply(note: Entry, parent: Entry, names: string[]): void {
    let node = parent;
    for (const name of names) {
      const children = childrenByName(node);
      const child = children.get(name);
      if (!child) {
        const meant = nearest(name, children.keys());
        const advice = meant ? `the nearest name is ${quote(meant)}` : 'correct or remove this line';
        errors.push(
          reader.error(offsets.get(note) ?? 0, `${quote(note.label)} is not in the drawn tree; ${advice}`, 'missing'),
        );
        return;
      }
      node = child;
    }
    if (note.comment) addComment(node, note.comment);
    if (note.mark) node.mark = note.mark;
    for (const child of note.children ?? []) apply(child, node, namesIn(child.label));
  }

  for (const note of reader.roots) {
    // A note may start with the folder's own path, unless something inside has that name.
    const names = namesIn(note.label);
    const fromRoot =
      rootNames.every((name, index) => name === names[index]) && !childrenByName(root).has(names[0] ?? '');
    apply(note, root, fromRoot ? names.slice(rootNames.length) : names);
  }
  return errors;
}
