import {
  type CheckedRow,
  flatten,
  foldersOf,
  iconEnd,
  isFound,
  isPlaceholder,
  leadsNowhere,
  type Omission,
  readMarks,
  sorted,
  withoutSlash,
} from '@ruut/core/internal/rows';

/** Whether a row names nothing that is there, and so has to go. */
export function isGone({ lookups }: CheckedRow): boolean {
  return lookups.every(leadsNowhere);
}

/** Whether a row leaves its list, because it is removed or moves to another. */
export function isLeaving(row: CheckedRow): boolean {
  return isGone(row) || row.movesTo !== undefined;
}

/** Something to add to a list of rows: the label of an omitted entry, or a row that moves there. */
export type Addition = string | CheckedRow;

export function additionsTo(rows: CheckedRow[], omitted: Omission[]): Map<CheckedRow[], Addition[]> {
  const additions = new Map<CheckedRow[], Addition[]>(omitted.map(({ rows: list, labels }) => [list, [...labels]]));
  for (const row of flatten(rows)) {
    if (!row.movesTo || isGone(row)) continue;
    if (additions.has(row.movesTo)) additions.get(row.movesTo)?.push(row);
    else additions.set(row.movesTo, [row]);
  }
  return additions;
}

/** Makes a function that writes a new row's name like the tree's others: with or without a slash, and their icon. */
export function namer(rows: CheckedRow[]): (label: string) => string {
  const found = rows.filter((row) => isFound(row) && !row.lookups[0]?.correction);
  const folders = found.filter((row) => foldersOf(row).length > 0);
  const files = found.filter((row) => foldersOf(row).length === 0);
  const slashed = folders.filter(({ node, lookups }) => node.label.includes(`${lookups[0]?.steps.at(-1)?.typed}/`));
  const [folderIcon, fileIcon] = [sharedIcon(folders), sharedIcon(files)];
  return (label) => {
    const name = slashed.length * 2 >= folders.length ? label : withoutSlash(label);
    const isMisread = isPlaceholder({ label: name }) || readMarks(name).label !== name || /^[-*+]\s|\s#\s/.test(name);
    return isMisread ? `\`${name}\`` : (label.endsWith('/') ? folderIcon : fileIcon) + name;
  };
}

function sharedIcon(rows: CheckedRow[]): string {
  const [icon = '', another] = new Set(rows.map(({ node: { label } }) => label.slice(0, iconEnd(label))));
  return another === undefined ? icon : '';
}

/** For each addition, the row that it goes before. A sorted list stays sorted; in any other, additions go last. */
export function places(rows: CheckedRow[], additions: Addition[]): [Addition, before: CheckedRow | undefined][] {
  const named = rows.map((row) => ({ row, label: sortedAs(row) })).filter(({ label }) => withoutSlash(label) !== '');
  const items: { label: string; row?: CheckedRow; addition?: Addition }[] = [
    ...named,
    ...additions.map((addition) => ({ addition, label: typeof addition === 'string' ? addition : sortedAs(addition) })),
  ];
  const alike = (key: (label: string) => string) => items.map((item) => ({ label: key(item.label), item }));
  const orders = [
    sorted(alike(String), 'folders'),
    sorted(alike(withoutSlash), 'folders'),
    sorted(alike(withoutSlash), 'name'),
  ].map((order) => order.map(({ item }) => item));
  const kept = orders.find((order) =>
    order.filter(({ row }) => row).every(({ row }, index) => row === named[index]?.row),
  );

  // A last row of `...` stays the last.
  let next = rows.slice(-1).find(({ node }) => isPlaceholder(node));
  const placed: [Addition, CheckedRow | undefined][] = [];
  for (const { addition, row } of (kept ?? items).toReversed()) {
    if (addition === undefined) next = row;
    else placed.push([addition, next]);
  }
  return placed.reverse();
}

function sortedAs(row: CheckedRow): string {
  return (row.lookups[0]?.steps[0]?.hits[0]?.entry.name ?? '') + (foldersOf(row).length > 0 ? '/' : '');
}
