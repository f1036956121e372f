// Turns a tree that was checked against today's files into its findings and its mended text.

import type { Block } from '@ruut/core/internal/blocks';
import type { Folder, View } from '@ruut/core/internal/disk';
import {
  type CheckedRow,
  type CheckedTree,
  explain,
  flatten,
  isStale,
  type Omission,
  omissions,
  type WrittenTree,
} from '@ruut/core/internal/rows';
import type { Finding } from '../finding.ts';
import type { Question } from '../git/history.ts';
import { pathOf } from '../project/paths.ts';
import type { Inquiry } from '../side-by-side.ts';
import { mend } from './mend/index.ts';
import type { Mended } from './mend/lines.ts';
import type { Past } from './past.ts';
import { rehome } from './rehome.ts';
import { isMisnamed, traceRoot } from './renamed-root.ts';
import { needsTracing, Tracer } from './trace.ts';

/** What a check of a tree against one folder gave. */
export interface Check {
  tree: WrittenTree;
  view: View;
  checked: CheckedTree;
}

export interface Audited {
  /** Absolute. */
  folder: string;
  /** One for each stale or omitted row. */
  findings: Finding[];
  /** Whether the mended tree has a row in a place where the old one had none. */
  addsRows: boolean;
  /** The new lines of the body, or the reason why it cannot be mended safely. */
  mend(): Mended | string;
}

interface Setting {
  past: Past;
  /** The folder of the tree's page. */
  pageFolder: Folder;
  /** The path that the tree's folder had when the tree was written, if that is known. */
  origin?: string | undefined;
  /** Marks the rows that may never have meant a real entry. */
  excuse?: (rows: CheckedRow[]) => void;
  /** Checks a mended text as the original was checked. Without this function, the tree is never mended. */
  recheck?: (text: string) => Check;
}

export function* report(block: Pick<Block, 'placeBody'>, check: Check, setting: Setting): Inquiry<Question, Audited> {
  const { tree, view, checked } = check;
  const { past, pageFolder, excuse = () => {}, recheck } = setting;
  const { root } = checked;
  const renamed =
    root && isMisnamed(root, view.folder)
      ? yield* traceRoot(root, view.folder, past, pathOf(pageFolder), setting.origin)
      : undefined;
  checked.renamedRoot = renamed?.correction;

  const origin = setting.origin ?? renamed?.from;
  const tracer = renamed || needsTracing(checked) ? new Tracer(view, checked, past, origin, excuse) : undefined;
  if (tracer) yield* tracer.run();
  const isSure = !tracer || (rehome(view, checked) && !tracer.isUnsure);

  const omitted = omittedIn(check);
  const knowsMoves = tracer !== undefined && past.history.reach() === 'all';
  const findings = explain(view, checked, omitted, () => past.today.index, knowsMoves).map(({ node, ...wording }) => {
    const place = tree.source.placeAt(tree.offsetOf(node));
    return { ...wording, place: place.file ? place : block.placeBody(place), edits: [] };
  });

  function reread(text: string): WrittenTree | undefined {
    const after = recheck?.(text);
    const isFresh = after && !flatten(after.checked.rows).some(isStale) && omittedIn(after).length === 0;
    return isFresh ? after.tree : undefined;
  }
  return {
    folder: view.folder.path,
    findings,
    addsRows: omitted.length > 0 || (tracer !== undefined && flatten(checked.rows).some(({ movesTo }) => movesTo)),
    mend() {
      if (!recheck) return 'its rows are in another file';
      return isSure ? mend(tree, checked, omitted, reread) : 'there is no telling what to write for one of its rows';
    },
  };
}

function omittedIn({ view, checked }: Check): Omission[] {
  return view.options.complete ? omissions(view, checked) : [];
}
