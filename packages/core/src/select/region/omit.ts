import { quote, RuutError } from '../../error.ts';
import { rememberingRecent } from '../../recent.ts';
import { type Excerpt, excerptOf, type Line, linesOf, withLines } from '../excerpt.ts';
import { nameOf } from '../filter.ts';
import { indentOf } from '../lines.ts';
import { isReal } from './pairs.ts';
import { type Regions, regionsOf } from './regions.ts';
import { commentOn } from './signs.ts';

/** The numbers of two lines of the file. */
interface Range {
  first: number;
  last: number;
}

/** Lines to leave out, from an opening comment to its end. `last` is `Infinity` if nothing ends them. */
interface Gap extends Range {
  /** The region's name. A `[START_EXCLUDE]` has none. */
  name?: string;
  /** The code before the opening comment, on its line. */
  code?: string | undefined;
  /** It leaves no `...`, as `[START_EXCLUDE silent]` asks. */
  silent?: boolean;
}

const EXCLUSION = /^(?:START_EXCLUDE(?<silent>\s+silent)?|(?<end>END_EXCLUDE))\s*\]$/;
/** In these languages `#region` is a directive and not a comment, so the `...` needs their own comment sign. */
const DIRECTIVE_LANGUAGES = [
  { files: /\.(?:cs|csx|cshtml|razor)$/i, sign: '//' },
  { files: /\.(?:vb|vbhtml)$/i, sign: "'" },
];

const readFile = rememberingRecent((text) => {
  const written = text.split('\n');
  return { written, excluded: exclusions(written) };
});

/**
 * `omit: [name…]`. Drops every region comment, and puts `...` for each named region and each `[START_EXCLUDE]`.
 * It reads the regions of the whole file, as `region` has by now dropped the comments of the inner ones.
 */
export function omit(excerpt: Excerpt, names: string[]): Excerpt {
  const file = excerptOf(excerpt.whole, 'text', excerpt.file);
  const regions = regionsOf(file, names);
  const { written, excluded } = readFile(excerpt.whole);
  const range = rangeOf(excerpt);
  const gaps = [...namedGaps(regions), ...excluded]
    .filter(({ first, last }) => first <= range.last && last >= range.first)
    .sort((a, b) => a.first - b.first);
  checkGaps(gaps, names, excerpt);
  const gapsByLine = outermostByLine(gaps, range);

  function isRegionComment({ text, number }: Line): boolean {
    const boundaries = regions.byLine.get(number - 1) ?? [];
    return text !== '' && boundaries.some((each) => !each.inCode && !each.code && isReal(each, regions));
  }

  // `symbol` and `dedent` move lines to the left, and the `...` among them has to move as far.
  function shiftOf({ text, number }: Line): number {
    return Math.max(indentOf(written[number - 1] ?? '').length - indentOf(text).length, 0);
  }

  function* remaining(): Generator<Line> {
    const lines = [...linesOf(excerpt)];
    const shown = new Set<Gap>();
    for (const [index, line] of lines.entries()) {
      const gap = gapsByLine[line.number - range.first];
      if (!gap && !isRegionComment(line)) yield line;
      if (!gap || gap.silent || shown.has(gap)) continue;
      shown.add(gap);
      const opener = written[gap.first - 1] as string;
      const indent = indentOf(opener).slice(shiftOf(nextWithText(lines, index)));
      yield { text: indent + ellipsisLike(opener.slice(gap.code?.length), excerpt.file), number: gap.first };
    }
  }
  const folds = gaps.filter((gap) => isOutdented(gap, written)).map(({ first }) => first);
  return { ...withLines(excerpt, remaining()), folds: new Set([...(excerpt.folds ?? []), ...folds]) };
}

/** Whether the comment stands at the margin, or left of the code below it. Its `...` must not hold `dedent` back. */
function isOutdented({ first }: Gap, written: string[]): boolean {
  const indent = indentOf(written[first - 1] ?? '').length;
  return indent === 0 || indent < indentOf(written[first] ?? '').length;
}

/** The numbers of the excerpt's first and last line in the file. `line: 9 3` puts lines out of order. */
function rangeOf(excerpt: Excerpt): Range {
  let [first, last] = [Infinity, 0];
  for (const { number } of linesOf(excerpt)) [first, last] = [Math.min(first, number), Math.max(last, number)];
  return { first, last };
}

function namedGaps({ pairs, openers }: Regions): Gap[] {
  return openers.map((opener) => ({
    first: opener.index + 1,
    last: (pairs.get(opener)?.index ?? Infinity) + 1,
    name: opener.name,
    code: opener.code,
  }));
}

function exclusions(lines: string[]): Gap[] {
  const gaps: Gap[] = [];
  const open: Gap[] = [];
  for (const [index, line] of lines.entries()) {
    const groups = line.includes('_EXCLUDE') ? EXCLUSION.exec(commentOn(line).text)?.groups : undefined;
    if (!groups) continue;
    // An `[END_EXCLUDE]` with no start hides only its own line.
    const gap = (groups.end && open.pop()) || {
      first: index + 1,
      last: Infinity,
      silent: Boolean(groups.silent || groups.end),
    };
    if (gap.first === index + 1) gaps.push(gap);
    if (groups.end) gap.last = index + 1;
    else open.push(gap);
  }
  return gaps;
}

function checkGaps(gaps: Gap[], names: string[], excerpt: Excerpt): void {
  const unended = gaps.find(({ name, last }) => name === undefined && last === Infinity);
  if (unended)
    throw new RuutError('missing', `the [START_EXCLUDE] at ${nameOf(excerpt)}:${unended.first} has no [END_EXCLUDE]`);
  const absent = names.find((name) => !gaps.some((gap) => gap.name === name));
  if (absent !== undefined)
    throw new RuutError('missing', `the region ${quote(absent)} is not in what the filters before this one left`);
}

/** The gap that hides each line of a range, counted from its first. The gaps come in the file's order. */
function outermostByLine(gaps: Gap[], range: Range): (Gap | undefined)[] {
  const byLine = new Array<Gap | undefined>(Math.max(range.last - range.first + 1, 0));
  let next = 0;
  for (const gap of gaps) {
    const end = gap.last - range.first + 1;
    byLine.fill(gap, Math.max(gap.first - range.first, next), end);
    next = Math.max(next, end);
  }
  return byLine;
}

function nextWithText(lines: Line[], from: number): Line {
  let index = from;
  while (index < lines.length - 1 && lines[index]?.text.trim() === '') index++;
  return lines[index] as Line;
}

/** A comment `...` with the signs of this one: `<!-- #region a -->` gives `<!-- ... -->`. */
function ellipsisLike(opener: string, file = ''): string {
  const { lead, text, tail } = commentOn(opener);
  // The lead also holds the first characters of `#region`, `[START`, `<name>` and `--8<--`.
  const sign = lead.replace(text.startsWith('8<') ? /--$/ : /[#[<]$/, '').trim();
  if (sign !== '' || !lead.endsWith('#')) return [sign, '...', tail].join(' ').trim();
  if (text.startsWith('pragma')) return '// ...';
  return `${DIRECTIVE_LANGUAGES.find(({ files }) => files.test(file))?.sign ?? '#'} ...`;
}
