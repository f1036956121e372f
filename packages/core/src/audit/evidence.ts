import type { Folder } from '../disk/folder.ts';
import type { View } from '../disk/view.ts';
import { type Checked, flatten, isFound, isLost } from '../verify/check.ts';
import type { Verdict } from '../verify/root.ts';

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

/** Whether the root of a drawing is named like the folder or the project, has no name (as `.`), or has another. */
export type RootName = 'same' | 'project' | 'none' | 'other';

/**
 * How many found rows it takes to outweigh one that is lost, by the name of the root and by where the page is: `in` the
 * folder; `near` it, when the folder is the project root or at most two levels below the page's own; or `far` from it.
 * For example, a drawing with the root `.` in the folder's own README is checked if one row in three is found.
 */
const FOUND_FOR_EACH_LOST = {
  same: { in: 1 / 3, near: 1 / 2, far: 1 },
  none: { in: 1 / 2, near: 1, far: 3 },
  other: { in: 1, near: 5 / 4, far: 5 },
};
/** Every drawing starts with this many lost rows against it, so that a small one does not match by chance. */
const HANDICAP = 2;
/** So many uncommon names in the page's own folder are no chance, however much else is lost. */
const BEYOND_CHANCE = 6;

/** In the rank of a folder, a found row counts for so many lost ones. However many are lost, it keeps the least worth. */
const FOUND_ROW_WORTH = { usual: 2, least: 1 / 2 };
/** Of two folders that are alike, a drawing shows the one that it names or that its page is near. These multiply its rank. */
const ADVANTAGE = {
  /** The root of the drawing has the folder's name. */
  named: 1.5,
  /** The page is in the folder, or stands beside it and names it. */
  atHand: 1.7,
  /** The page is somewhere below the folder. */
  above: 1.3,
};

/** A drawing, checked against a folder that it might show. */
export interface Evidence {
  view: View;
  verdict: Verdict;
  /** For comparing one folder with another. */
  rank: number;
  /** Whether enough speaks for the folder, if no other does as well. */
  isConvincing(): boolean;
}

/** @param home is the folder of the page. */
export function weigh(view: View, verdict: Verdict, root: RootName, home: Folder): Evidence {
  const { folder } = view;
  const all = flatten(verdict.rows);
  const found = all.filter((row) => isFound(row) && row.trails.some(({ steps }) => steps.length > 0));
  const lost = all.filter((row) => !isFound(row) && row.trails.some(isLost)).length;
  const isAbove = folder !== home && home.inProject.startsWith(folder.inProject);
  const isNear = !folder.parent || folder.parent === home || folder.parent.parent === home;

  function isConvincing(): boolean {
    // A common name counts as far as the drawing lists the whole folder.
    const listed = (): number =>
      Math.min(verdict.rows.filter(isFound).length / Math.max(view.drawn(folder).length, 1), 1);
    const uncommon = found.filter(hasUncommonName).length;
    if (folder === home && uncommon >= BEYOND_CHANCE) return true;
    const needed = FOUND_FOR_EACH_LOST[root === 'project' ? 'none' : root];
    const each = isNear ? needed.near : needed.far;
    const enough = (folder === home ? needed.in : each) * (lost + HANDICAP);
    return found.length > 1 && (uncommon >= enough || uncommon + (found.length - uncommon) * listed() >= enough);
  }

  const isAtHand = folder === home || (root === 'same' && folder.parent === home);
  const advantage =
    (root === 'same' ? ADVANTAGE.named : 1) * (isAtHand ? ADVANTAGE.atHand : 1) * (isAbove ? ADVANTAGE.above : 1);
  const worth = Math.max(FOUND_ROW_WORTH.usual * found.length - lost, FOUND_ROW_WORTH.least * found.length);
  return { view, verdict, rank: worth * advantage, isConvincing };
}

function hasUncommonName({ trails }: Checked): boolean {
  return trails.some(({ steps }) => steps.some(({ typed }) => !typed.includes('*') && !COMMON_NAME.test(typed)));
}
