import type { Pass } from '../context.ts';

/** A nested list of links to the headings of those levels. Nothing on the pass that makes the headings. */
export function contents(pass: Pass, from: number, to: number): string | undefined {
  pass.wantsHeadings = true;
  const open: number[] = [];
  return pass.headings
    ?.filter(({ level, label }) => level >= from && level <= to && label !== '')
    .map(({ level, label, anchor }) => {
      // Nesting goes by rank, not by level: a list that skipped a level would become code.
      while ((open.at(-1) ?? 0) >= level) open.pop();
      return `${'  '.repeat(open.push(level) - 1)}- [${label}](#${anchor})`;
    })
    .join('\n');
}
