import { readMarks } from '../formats/notes.ts';
import { iconEnd } from '../rows/split.ts';
import { sorted } from '../shape/order.ts';
import { type Entry, isPlaceholder, withoutSlash } from '../tree.ts';
import { type Checked, foldersOf, isFound, isLost } from '../verify/check.ts';
import type { Trail } from '../verify/trail.ts';

/** Whether a row names nothing that is there, and so has to go. */
export function isGone({ trails }: Checked): boolean {
  return trails.every(isLost);
}

/**
 * A line with the names of its row put right: in their real letter case, and without those of
 * `a.sh, a.bat` that are gone. A description that was lined up stays where it is.
 *
 * @param from is where the row's text starts in the line.
 */
export function respelled(line: string, from: number, { trails, shorthand }: Checked): string {
  if (!shorthand) return line.slice(0, from) + recased(line.slice(from), trails[0] as Trail);
  const paths = trails.flatMap((trail, index) =>
    isLost(trail) ? [] : recased(shorthand.paths[index] as string, trail),
  );
  const start = line.indexOf(shorthand.typed, from);
  if (start < 0) return line;
  const after = line.slice(start + shorthand.typed.length);
  const text = joined(paths, shorthand.typed);
  const gap = /^ {2,}(?=\S)/.exec(after)?.[0].length ?? 0;
  const room = gap && Math.max(gap + shorthand.typed.length - text.length, 2);
  return line.slice(0, start) + text + ' '.repeat(room) + after.slice(gap);
}

function recased(text: string, { steps }: Trail): string {
  let done = '';
  let rest = text;
  for (const { typed, real = typed } of steps) {
    const start = rest.indexOf(typed);
    if (start < 0) break;
    done += rest.slice(0, start) + real;
    rest = rest.slice(start + typed.length);
  }
  return done + rest;
}

/** Paths that were typed as `run.{sh,bat}` keep that form. */
function joined(paths: string[], typed: string): string {
  const [, before = '', after = ''] = /^([^{},]*)\{[^{}]*\}([^{},]*)$/.exec(typed) ?? [];
  const fits = typed.includes('{') && paths.every((path) => path.startsWith(before) && path.endsWith(after));
  if (paths.length < 2 || !fits || before + after === '') return paths.join(', ');
  return `${before}{${paths.map((path) => path.slice(before.length, path.length - after.length))}}${after}`;
}

/** Writes a new row's name as a tree writes its others: with or without a slash, and after the icon that they share. */
export function namer(rows: Checked[]): (label: string) => string {
  const found = rows.filter(isFound);
  const folders = found.filter((row) => foldersOf(row).length > 0);
  const files = found.filter((row) => foldersOf(row).length === 0);
  const slashed = folders.filter(({ node, trails }) => node.label.includes(`${trails[0]?.steps.at(-1)?.typed}/`));
  const [folderIcon, fileIcon] = [sharedIcon(folders), sharedIcon(files)];
  return (label) => {
    const name = slashed.length * 2 >= folders.length ? label : withoutSlash(label);
    const isMisread = isPlaceholder({ label: name }) || readMarks(name).label !== name || /^[-*+]\s|\s#\s/.test(name);
    return isMisread ? `\`${name}\`` : (label.endsWith('/') ? folderIcon : fileIcon) + name;
  };
}

function sharedIcon(rows: Checked[]): string {
  const [icon = '', another] = new Set(rows.map(({ node: { label } }) => label.slice(0, iconEnd(label))));
  return another === undefined ? icon : '';
}

/** For each new label, the row that it goes before: its place in the order of the rows, if they have one. */
export function places(rows: Checked[], labels: string[]): [label: string, before: Checked | undefined][] {
  const old = rows.map((row) => ({
    row,
    label: (row.trails[0]?.steps[0]?.hits[0]?.entry.name ?? '') + (foldersOf(row).length > 0 ? '/' : ''),
  }));
  const named = old.filter(({ label }) => withoutSlash(label) !== '');
  const items: (Entry & { row?: Checked })[] = [...named, ...labels.map((label) => ({ label }))];
  const alike = (key: (label: string) => string) => items.map((item) => ({ label: key(item.label), item }));
  const orders = [
    sorted(alike(String), 'folders'),
    sorted(alike(withoutSlash), 'folders'),
    sorted(alike(withoutSlash), 'name'),
  ].map((order) => order.map(({ item }) => item));
  const kept = orders.find((order) =>
    order.filter(({ row }) => row).every(({ row }, index) => row === named[index]?.row),
  );

  let next: Checked | undefined;
  const placed: [string, Checked | undefined][] = [];
  for (const { label, row } of (kept ?? items).toReversed()) {
    if (row) next = row;
    else placed.push([label, next]);
  }
  return placed.reverse();
}
