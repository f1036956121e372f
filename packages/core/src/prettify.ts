import { placed } from './error.ts';
import { readTrees } from './formats/index.ts';
import { withoutBom } from './lines.ts';
import { checkOptions } from './options/check.ts';
import type { TreeOptions } from './options/declaration.ts';
import { drawText } from './render/text.ts';
import { shape } from './shape/index.ts';
import { Source } from './source.ts';
import type { TreeNode } from './tree.ts';

/** Reads a source, in any format, into its roots. Throws a `RuutError` with a line and column. */
export function parse(source: string, options: TreeOptions = {}): TreeNode[] {
  const checked = checkOptions(options);
  try {
    return readTrees(new Source(withoutBom(source)), checked, checked).roots;
  } catch (error) {
    throw placed(error, () => ({ line: 1, column: 1 }));
  }
}

/** Draws trees as text, with no final newline, after `sort`, `depth` and `fold`. */
export function renderText(trees: TreeNode | readonly TreeNode[], options: TreeOptions = {}): string {
  const checked = checkOptions(options);
  return drawText(shape([trees].flat(), checked), checked).text;
}

/** `parse`, then `renderText`. */
export function prettify(source: string, options: TreeOptions = {}): string {
  return renderText(parse(source, options), options);
}
