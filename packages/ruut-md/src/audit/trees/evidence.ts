import type { Folder, View } from '@ruut/core/internal/disk';
import { type CheckedRow, type CheckedTree, flatten, isFound, leadsNowhere } from '@ruut/core/internal/rows';
import type { RootName } from './root-name.ts';

/** Names that many projects have, and that so say little about which one a drawing shows. */
const COMMON_NAME = new RegExp(
  `^(?:\\..*|(?:${[
    'readme|licen[cs]e|changelog|contributing|makefile|dockerfile|docker-compose|package(?:-lock)?|[tj]sconfig|yarn',
    'pnpm-lock|requirements|setup|pyproject|cargo|go|pom|gemfile|index|main|app|__init__|favicon',
    'src|lib|bin|docs?|tests?|scripts|examples|assets|public|static|images|config|utils|types',
    'api|components|hooks|pages|styles|templates|models',
  ].join('|')})(?:\\.\\w+)?)$`,
  'i',
);

/**
 * How many found rows it takes to outweigh one missing row, whose entry is not in the folder. It depends on the root's
 * name, and on where the page is. `in`: the page is in the folder. `near`: the folder is the project root, or at most
 * two levels below the page's folder. `far`: anywhere else.
 *
 * For example, a drawing with the root `.` in the folder's own README needs about one row in three to be found.
 */
const FOUND_FOR_EACH_MISSING = {
  same: { in: 1 / 3, near: 1 / 2, far: 1 },
  none: { in: 1 / 2, near: 1, far: 3 },
  other: { in: 1, near: 5 / 4, far: 5 },
};
/** Every drawing starts with this many missing rows against it, so that a small one does not match by chance. */
const HANDICAP = 2;
/** A drawing that has this many uncommon names from the page's own folder shows that folder, however much is missing. */
const BEYOND_CHANCE = 6;

/** A folder's rank is `usual` for each found row, less 1 for each missing one, but at least `least` for each found row. */
const FOUND_ROW_WORTH = { usual: 2, least: 1 / 2 };
/** Factors for a folder's rank. Of two similar folders, a drawing more likely shows the one it names or is near. */
const ADVANTAGE = {
  /** The root of the drawing has the folder's name. */
  named: 1.5,
  /** The page is in the folder, or it is in the parent folder and the drawing's root has the folder's name. */
  atHand: 1.7,
  /** The page is somewhere below the folder. */
  above: 1.3,
};

/** A drawing, checked against a folder that it might show. */
export interface Evidence {
  view: View;
  checked: CheckedTree;
  /** For comparing one folder with another. */
  rank: number;
  /**
   * Whether enough rows were found to accept this folder, provided that no other fits about as well.
   *
   * @param share is how much of the folder the drawing lists, from 0 to 1. By default, that is counted.
   */
  isConvincing(share?: number): boolean;
}

export function weigh(view: View, checked: CheckedTree, root: RootName, pageFolder: Folder): Evidence {
  const { folder } = view;
  const all = flatten(checked.rows);
  const found = all.filter((row) => isFound(row) && row.lookups.some(({ steps }) => steps.length > 0));
  const missing = all.filter((row) => !isFound(row) && row.lookups.some(leadsNowhere)).length;
  const isAbove = folder !== pageFolder && pageFolder.inProject.startsWith(folder.inProject);
  const isNear = !folder.parent || folder.parent === pageFolder || folder.parent.parent === pageFolder;

  function isConvincing(share?: number): boolean {
    // A common name such as `src` counts only in part: by the share of the folder's entries that the drawing lists.
    const listed = (): number =>
      share ?? Math.min(checked.rows.filter(isFound).length / Math.max(view.drawn(folder).length, 1), 1);
    const uncommon = found.filter(hasUncommonName).length;
    if (folder === pageFolder && uncommon >= BEYOND_CHANCE) return true;
    const needed = FOUND_FOR_EACH_MISSING[root === 'project' ? 'none' : root];
    const each = isNear ? needed.near : needed.far;
    const enough = (folder === pageFolder ? needed.in : each) * (missing + HANDICAP);
    return found.length > 1 && (uncommon >= enough || uncommon + (found.length - uncommon) * listed() >= enough);
  }

  const isAtHand = folder === pageFolder || (root === 'same' && folder.parent === pageFolder);
  const advantage =
    (root === 'same' ? ADVANTAGE.named : 1) * (isAtHand ? ADVANTAGE.atHand : 1) * (isAbove ? ADVANTAGE.above : 1);
  const worth = Math.max(FOUND_ROW_WORTH.usual * found.length - missing, FOUND_ROW_WORTH.least * found.length);
  return { view, checked, rank: worth * advantage, isConvincing };
}

function hasUncommonName({ lookups }: CheckedRow): boolean {
  return lookups.some(({ steps }) => steps.some(({ typed }) => !typed.includes('*') && !COMMON_NAME.test(typed)));
}
