// How `--audit` words and colours what it found.
import { RuutError } from '@ruut/core';
import { displayPath, formatProblem, inert } from '@ruut/core/internal/errors';
import type { Audit } from '../audit/audit.ts';
import type { PageReport } from '../audit/page.ts';
import type { TreeReport, Unchecked } from '../audit/trees/index.ts';
import type { Paint } from './colour.ts';
import { annotation } from './github.ts';
import { count } from './report.ts';

/** Longer places are not lined up, so that one long path does not push all others aside. */
const WIDEST_COLUMN = 48;
/** The place, the name at fault and the rest, in `a.md:3:5: "x" is not in src`. */
const FINDING = /^(.*?)(:\d+:\d+:) (".*?"(?= ))?(.*)$/;
const ADVICE = /(?<=; the nearest name is |; it is now (?:at )?(?!at )).*?(?= \([^()]*\)$|$)/;
const UNCHECKED = /\(\d+ rows? below it went unchecked\)$/;

const HOW_TO_MEND =
  'Add --fix to mend this. To skip a block, put <!-- ruut-ignore --> above it, or in MDX {/* ruut-ignore */}.';
const TREES_NOT_MENDED = '--fix cannot safely mend the trees that are still stale. Edit them by hand.';
const PATHS_NOT_MENDED = 'The paths that are still dead have no successor to write. Edit the text around them by hand.';
const ALL_SKIPPED = 'Every page was skipped. Add --verbose to see why, or name a page as a file to have it checked.';

function isStale({ findings, mended }: TreeReport): boolean {
  return findings.length > 0 && !mended;
}

/** The findings of a page that are not mended, from its top down. */
export function staleIn({ trees, deadPaths }: PageReport): RuutError[] {
  const rows = trees.filter(isStale).flatMap(({ findings }) => findings);
  const paths = deadPaths.filter(({ mended }) => !mended).map(({ finding }) => finding);
  return [...rows, ...paths].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

export function findingLines(findings: RuutError[], paint: Paint): string {
  const coloured = (_: string, path: string, place: string, name = '', rest: string): string => {
    const advised = rest
      .replace(UNCHECKED, (text) => paint('dim', text))
      .replace(ADVICE, (text) => paint('green', text));
    return `${paint('bold', path)}${paint('dim', place)} ${paint('red', name)}${advised}`;
  };
  return findings
    .map((finding) => {
      const line = formatProblem(new RuutError(finding.code, finding.message, { ...finding, excerpt: undefined }));
      return `${line.replace(FINDING, coloured)}\n${annotation(finding, 'error')}`;
    })
    .join('');
}

/** Each tree that was checked, with its folder and how it fared. */
export function treeLines(trees: TreeReport[], paint: Paint): string {
  const rows = trees.map((tree) => ({
    tree,
    where: `${displayPath(tree.place.file ?? '')}:${tree.place.line}`,
    folder: tree.folder === undefined ? 'a folder that is gone' : `${displayPath(tree.folder)}/`,
  }));
  const widthOf = (texts: string[]): number =>
    texts.reduce((widest, { length }) => (length > WIDEST_COLUMN ? widest : Math.max(widest, length)), 0);
  const width = widthOf(rows.map(({ where }) => where));

  const lines = rows.map(({ tree, where, folder }) => {
    const [colour, word] = stateOf(tree);
    const detail = count(tree.findings.length, 'row') + (tree.obstacle ? `; not mended, as ${tree.obstacle}` : '');
    const amount = tree.findings.length > 0 && tree.folder ? paint('dim', `  (${detail})`) : '';
    return `${paint(colour, word.padEnd(6))}  ${where.padEnd(width)}  ${paint('dim', 'shows')} ${paint('cyan', folder)}${amount}\n`;
  });
  return inert(lines.join(''));
}

/** Each drawing that was left alone and each page or block that was skipped, with the reason. */
export function uncheckedLines(pages: PageReport[], paint: Paint): string {
  const lines = pages.flatMap(({ unchecked }) =>
    unchecked.map(({ kind, place: { file = '', line }, reason }) => {
      const where = displayPath(file) + (line ? `:${line}` : '');
      return `${paint('dim', kind === 'drawing' ? 'left alone' : 'skipped')}  ${where}  ${paint('dim', `as ${reason}`)}\n`;
    }),
  );
  return inert(lines.join(''));
}

/** What to do next, if anything. */
export function advice(pages: PageReport[], fix: boolean): string[] {
  const hasTrees = pages.some(({ trees }) => trees.some(isStale));
  const hasPaths = pages.some(({ deadPaths }) => deadPaths.some(({ mended }) => !mended));
  if (hasTrees || hasPaths)
    return fix ? [...(hasTrees ? [TREES_NOT_MENDED] : []), ...(hasPaths ? [PATHS_NOT_MENDED] : [])] : [HOW_TO_MEND];
  return pages.length > 0 && countOf(pages, 'page') === pages.length ? [ALL_SKIPPED] : [];
}

export function counts({ pages, paths }: Audit, fix: boolean, paint: Paint): string {
  function tally(total: string, items: { mended: boolean }[], faults: number, word: string): string[] {
    const mended = fix ? [`${items.filter((item) => item.mended).length} mended`] : [];
    return [`${total} checked`, ...mended, paint(faults > 0 ? 'red' : 'green', `${faults} ${word}`)];
  }
  const trees = pages.flatMap((page) => page.trees);
  const dead = pages.flatMap((page) => page.deadPaths);
  const pathCount = pages.reduce((sum, page) => sum + page.pathCount, 0);
  const skipped = countOf(pages, 'page');
  const parts = [
    [
      ...tally(count(trees.length, 'tree'), trees, trees.filter(isStale).length, 'stale'),
      `${countOf(pages, 'drawing')} left alone`,
    ],
    ...(paths ? [tally(count(pathCount, 'path'), dead, dead.filter(({ mended }) => !mended).length, 'dead')] : []),
    ...(skipped > 0 ? [[`${count(skipped, 'page')} skipped`]] : []),
  ];
  return `${paint('bold', 'ruut-md:')} ${parts.map((part) => part.join(', ')).join('; ')}\n`;
}

function countOf(pages: PageReport[], wanted: Unchecked['kind']): number {
  return pages.flatMap(({ unchecked }) => unchecked).filter(({ kind }) => kind === wanted).length;
}

export function colouredDiff(patch: string, paint: Paint): string {
  const styles = { '+': 'green', '-': 'red', '@': 'cyan' } as const;
  return patch.replace(/^[-+@].*/gm, (line, at) =>
    paint(at < patch.indexOf('\n@@') ? 'bold' : styles[line[0] as keyof typeof styles], line),
  );
}

function stateOf(tree: TreeReport): ['red' | 'green' | 'yellow', string] {
  if (tree.mended) return ['yellow', 'mended'];
  return isStale(tree) ? ['red', 'stale'] : ['green', 'fresh'];
}
