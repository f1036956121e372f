import {
  flatten,
  foldersOf,
  iconEnd,
  isFound,
  isPlaceholder,
  type Omission,
  readMarks,
  sorted,
  withoutSlash,
} from '@ruut/core/internal/rows';
import { isGone, type Row } from '../row.ts';

/** Something to add to a list of rows: the label of an omitted entry, or a row that moves there. */
export type Addition = string | Row;

/** What to add to each list of rows. */
export function additionsTo(rows: Row[], omitted: Omission[]): Map<Row[], Addition[]> {
  const additions = new Map<Row[], Addition[]>(omitted.map(({ rows: list, labels }) => [list, [...labels]]));
  const all = flatten(rows);
  const lists = new Map(all.map(({ node, children }) => [node, children]));
  for (const row of all) {
    if (!row.movesTo || isGone(row)) continue;
    const list = (row.movesTo.parent && lists.get(row.movesTo.parent)) ?? rows;
    if (additions.has(list)) additions.get(list)?.push(row);
    else additions.set(list, [row]);
  }
  return additions;
}

/** Makes a function that writes a new row's name like the tree's others: with or without a slash, and their icon. */
export function namer(rows: Row[]): (label: string) => string {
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

function sharedIcon(rows: Row[]): string {
  const [icon = '', another] = new Set(rows.map(({ node: { label } }) => label.slice(0, iconEnd(label))));
  return another === undefined ? icon : '';
}

/** For each addition, the row that it goes before. A sorted list stays sorted; in any other, additions go last. */
export function places(rows: Row[], additions: Addition[]): [Addition, before: Row | undefined][] {
  const named = rows.map((row) => ({ row, label: sortedAs(row) })).filter(({ label }) => withoutSlash(label) !== '');
  const items: { label: string; row?: Row; addition?: Addition }[] = [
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
  const placed: [Addition, Row | undefined][] = [];
  for (const { addition, row } of (kept ?? items).toReversed()) {
    if (addition === undefined) next = row;
    else placed.push([addition, next]);
  }
  return placed.reverse();
}

function sortedAs(row: Row): string {
  return (row.lookups[0]?.steps[0]?.hits[0]?.entry.name ?? '') + (foldersOf(row).length > 0 ? '/' : '');
}
