import { HTML_OPEN_CLOSE_TAG_RE } from 'markdown-it/lib/common/html_re.mjs';
import type { Leaf } from './leaves.ts';

/** Stands in for each character of code. It is no space and no punctuation. */
const FILLER = 'x';
const TABLE_RULE = /^[ \t>]*(?=[^\r\n]*\|)[|: \t]*-[-|: \t]*$/m;

let tagOrAutolink: RegExp | undefined;

/**
 * The source of a leaf with its code spans and escaped characters blanked out, so that a search
 * finds only what is live. Offsets stay as they are.
 *
 * @param atom is the opening and closing of something that holds its backticks, as a comment does.
 */
export function liveText(text: string, leaf: Leaf, atom?: [open: string, close: string]): string {
  const raw = text.slice(leaf.start, leaf.end);
  if (leaf.kind === 'html' || !/[`\\]/.test(raw)) return raw;
  const atoms: [string, string][] = atom ? [atom, ['<!--', '-->']] : [['<!--', '-->']];
  // A code span cannot leave its row of a table.
  return isTable(text, leaf) ? raw.replace(/[^\r\n]+/g, (row) => blankCode(row, atoms)) : blankCode(raw, atoms);
}

/** Whether GitHub would read the paragraph as a table. */
export function isTable(text: string, leaf: Leaf): boolean {
  return leaf.kind === 'paragraph' && TABLE_RULE.test(text.slice(leaf.start, leaf.end));
}

/** Of a code span, a tag and a comment, the one that starts first holds the others. */
function blankCode(raw: string, atoms: [string, string][]): string {
  tagOrAutolink ??= new RegExp(`${HTML_OPEN_CLOSE_TAG_RE.source.slice(1)}|<[A-Za-z][\\w+.-]{1,31}:[^\\s<>]*>`, 'y');
  const closers = backtickRuns(raw);
  let closable = atoms;
  let result = '';
  for (let at = 0; at < raw.length; ) {
    const character = raw[at];
    let blankTo = 0;
    let next = at + 1;
    const atom = closable.find(([open]) => open[0] === character && raw.startsWith(open, at));
    if (atom) {
      const close = raw.indexOf(atom[1], at + 2);
      if (close >= 0) next = close + atom[1].length;
      else closable = closable.filter((other) => other !== atom);
    } else if (character === '\\' && /[!-/:-@[-`{-~]/.test(raw.charAt(next))) blankTo = at + 2;
    else if (character === '<') {
      tagOrAutolink.lastIndex = at;
      if (tagOrAutolink.test(raw)) next = tagOrAutolink.lastIndex;
    } else if (character === '`') {
      while (raw[next] === '`') next++;
      const runs = closers.get(next - at) ?? [];
      while ((runs.at(-1) ?? Infinity) < next) runs.pop();
      if (runs.length > 0) blankTo = (runs.at(-1) as number) + next - at;
    }
    if (blankTo) result += raw.slice(result.length, at) + FILLER.repeat(blankTo - at);
    at = blankTo || next;
  }
  return result + raw.slice(result.length);
}

/** Where the runs of each length start, last first, so that no run is searched for twice. */
function backtickRuns(raw: string): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of raw.matchAll(/`+/g)) {
    const starts = runs.get(run.length) ?? [];
    runs.set(run.length, starts);
    starts.push(index);
  }
  for (const starts of runs.values()) starts.reverse();
  return runs;
}
