import { join } from 'node:path';
import { displayPath } from '@ruut/core/internal/errors';
import { withLineFeeds } from '@ruut/core/internal/text';
import type { Edit } from '../../text/edits.ts';
import { type Finding, nowAt } from '../finding.ts';
import type { Asking } from '../git/history.ts';
import { linesIn, TwoVersions, trimmedLines } from '../lines/drift.ts';
import { withoutNumbers } from '../lines/passage.ts';
import { type NumberedLines, numberedLinesOf } from '../lines/ranges.ts';
import { fileWhenNumbered } from '../lines/then.ts';
import { remembered } from '../maps.ts';
import { textsOf } from '../mends/texts.ts';
import type { OpenPage } from '../open-page.ts';
import { textOf } from '../project/read.ts';
import { addressReferences } from '../references/in-addresses.ts';
import { directiveReferences } from '../references/in-directives.ts';
import { linkReferences } from '../references/in-links.ts';
import { targetNow } from '../references/meaning.ts';
import type { Reference } from '../references/reference.ts';
import { editThatFailed } from '../references/versions.ts';
import { sideBySide } from '../side-by-side.ts';
import { type Check, outcomeOf } from './check.ts';

/** The numbers at the end of a link's text, as in `[a.js:3-9]` and `[lines 3-9]`. */
const IN_TEXT = /(?<=[:#L]|\blines? )(\d+)(?:([-–]L?)(\d+))?(?=[`*)]*$)/i;

export const lines: Check = {
  about: 'a range of lines in a link, a sample or a marker, whose lines have moved since it was written',
  noun: 'range',
  fault: 'stale',
  unmended: '--fix cannot safely mend the ranges that are still stale. Look up their new numbers by hand.',
  needsHistory: true,

  *run(open) {
    const references = [
      ...linkReferences(open, /#L\d/g),
      ...(yield* addressReferences(open)),
      ...directiveReferences(open),
    ];
    const comparisons = new Map<string, TwoVersions>();
    const searches = references.flatMap((reference) => {
      const numbers = reference.path === '' ? undefined : numberedLinesOf(reference, open);
      return numbers ? [staleRange(reference, numbers, open, comparisons)] : [];
    });
    return outcomeOf(yield* sideBySide(searches), open.source);
  },
};

/** @param comparisons keeps each file's old and new text, as many ranges of a page are in one file. */
function* staleRange(
  reference: Reference,
  numbers: NumberedLines,
  open: OpenPage,
  comparisons: Map<string, TwoVersions>,
): Asking<Finding | undefined> {
  const { files, repository } = open.page;
  const { typed, ranges } = numbers;
  const file = yield* targetNow(reference, open);
  if (file === undefined) return undefined;
  const history = yield* repository.history();
  const then = yield* fileWhenNumbered(file, [reference.range[1] - 1, typed[1]], open, history);
  if (!then) return undefined;

  const now = (): string => withLineFeeds(textOf(file, files) ?? then.text);
  const versions = remembered(comparisons, `${then.commit} ${file}`, () => new TwoVersions(then.text, now()));
  const drifts = ranges.map((range) => versions.driftOf(range, reference.kind === 'directive'));
  if (drifts.every(({ kind }) => kind === 'none')) return undefined;

  const textsIn = (lines: string[]): string => ranges.map((range) => linesIn(lines, range)).join('\n');
  const hadThem = (text: string): boolean => textsIn(trimmedLines(text)) === textsIn(versions.before);
  const edit = yield* editThatFailed(then.edits, hadThem, history);
  const commit = edit?.commit?.slice(0, 7);
  const spelt = (text: string): string => (reference.fragment ? `#${text}` : text);
  const finding = {
    place: open.source.placeAt(typed[0]),
    subject: spelt(open.source.text.slice(...typed)),
    problem: `names other lines of ${displayPath(join(files.root.path, file))} than when it was written`,
  };
  if (drifts.some(({ kind }) => kind === 'changed'))
    return {
      ...finding,
      advice: `they were moved and edited${commit ? `, first in ${commit}` : ''}`,
      commit,
      edits: [],
    };

  const distances = drifts.map((drift) => (drift.kind === 'moved' ? drift.distance : 0));
  const text = numbers.movedBy(distances);
  const edits = [
    { start: typed[0], end: typed[1], text },
    ...textEdits(reference, ranges[0]?.first, distances[0] ?? 0, open),
  ];
  const { remark, ...advice } = nowAt(spelt(text), commit);
  const moved = ranges.map(({ first, last }, index) => ({
    first: first + (distances[index] ?? 0),
    last: last + (distances[index] ?? 0),
  }));
  const steady = reference.kind === 'directive' ? withoutNumbers(moved, now(), file, !reference.fragment) : undefined;
  return {
    ...finding,
    ...advice,
    remark: steady ? `${remark}; ${steady} would not drift again` : remark,
    edits,
  };
}

/** A link's text that ends with the numbers follows them. */
function textEdits({ link }: Reference, first: number | undefined, distance: number, { source }: OpenPage): Edit[] {
  return (link ? textsOf(link, source) : []).flatMap(([start, end]) => {
    const match = IN_TEXT.exec(source.text.slice(start, end));
    if (!match || Number(match[1]) !== first) return [];
    const text = match[0].replace(/\d+/g, (number) => String(Number(number) + distance));
    return { start: start + match.index, end: start + match.index + match[0].length, text };
  });
}
