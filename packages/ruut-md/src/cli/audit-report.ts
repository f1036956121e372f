// How `--audit` words and colours what it found.
import { RuutError } from '@ruut/core';
import { displayPath, formatProblem, inert } from '@ruut/core/internal/errors';
import type { Audit } from '../audit/audit.ts';
import type { TreeReport } from '../audit/page.ts';
import type { Paint } from './colour.ts';
import { annotation } from './github.ts';
import { count } from './report.ts';

/** Longer places are not lined up, so that one long path does not push all others aside. */
const WIDEST_COLUMN = 48;
/** The place, the name at fault and the rest, in `a.md:3:5: "x" is not in src`. */
const FINDING = /^(.*?)(:\d+:\d+:) (".*?"(?= ))?(.*)$/;
const ADVICE = /(?<=; the nearest name is |; it is now at ).*?(?= \(\d+ rows? below|$)/;
const UNCHECKED = /\(\d+ rows? below it went unchecked\)$/;

export function isStale({ findings, mended }: TreeReport): boolean {
  return findings.length > 0 && !mended;
}

/** One line for each stale row, from the top of its page down. */
export function findingLines({ findings }: TreeReport, paint: Paint): string {
  const coloured = (_: string, path: string, place: string, name = '', rest: string): string => {
    const advised = rest
      .replace(UNCHECKED, (text) => paint('dim', text))
      .replace(ADVICE, (text) => paint('green', text));
    return `${paint('bold', path)}${paint('dim', place)} ${paint('red', name)}${advised}`;
  };
  return findings
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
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
    const amount =
      tree.findings.length > 0 && tree.folder ? paint('dim', `  (${count(tree.findings.length, 'row')})`) : '';
    return `${paint(colour, word.padEnd(6))}  ${where.padEnd(width)}  ${paint('dim', 'shows')} ${paint('cyan', folder)}${amount}\n`;
  });
  return inert(lines.join(''));
}

export function counts({ trees, others }: Audit, fix: boolean, paint: Paint): string {
  const stale = trees.filter(isStale).length;
  const parts = [
    `${count(trees.length, 'tree')} checked`,
    ...(fix ? [`${trees.filter(({ mended }) => mended).length} mended`] : []),
    paint(stale > 0 ? 'red' : 'green', `${stale} stale`),
    `${others} left alone`,
  ];
  return `${paint('bold', 'ruut-md:')} ${parts.join(', ')}\n`;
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
