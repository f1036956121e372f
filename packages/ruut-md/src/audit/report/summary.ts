// What the audit says on standard error once it is done: the trees that it saw, what to do next, and the counts.
import { displayPath, inert } from '@ruut/core/internal/errors';
import { count } from '../../text/count.ts';
import type { Audit } from '../audit.ts';
import { CHECKS, type CheckName } from '../checks/index.ts';
import type { PageReport } from '../page.ts';
import type { Unchecked } from '../trees/index.ts';
import type { Paint } from './colour.ts';
import { stateOf } from './findings.ts';

/** Longer places are not lined up, so that one long path does not push all others aside. */
const WIDEST_COLUMN = 48;
const COLOURS = { fresh: 'green', mended: 'yellow', stale: 'red' } as const;

const HOW_TO_MEND =
  'Add --fix to mend this. To skip a block, put <!-- ruut-ignore --> above it, or in MDX {/* ruut-ignore */}.';
const ALL_SKIPPED = 'Every page was skipped. Add --verbose to see why, or name a page as a file to have it checked.';

/** @param verbose also lists what was left alone or skipped. */
export function summary(audit: Audit, verbose: boolean, paint: Paint): string {
  const lists = treeLines(audit.pages, paint) + (verbose ? uncheckedLines(audit.pages, paint) : '');
  const hints = [...audit.notes.map((note) => `Note: ${note}.`), ...advice(audit)];
  return `${inert(lists)}${lists && '\n'}${hints.map((line) => `${paint('dim', line)}\n`).join('')}${counts(audit, paint)}`;
}

/** Each tree that was checked, with its folder and how it fared. */
function treeLines(pages: PageReport[], paint: Paint): string {
  const rows = pages.flatMap((page) =>
    (page.outcomes.trees?.trees ?? []).map((tree) => ({
      ...tree,
      state: stateOf(tree.findings, page),
      where: `${displayPath(tree.place.file ?? '')}:${tree.place.line}`,
    })),
  );
  const width = rows.reduce(
    (widest, { where: { length } }) => (length > WIDEST_COLUMN ? widest : Math.max(widest, length)),
    0,
  );

  const lines = rows.map(({ state, where, folder, findings, obstacle }) => {
    const shown = folder === undefined ? 'a folder that is gone' : `${displayPath(folder)}/`;
    const left = findings.filter(({ edits }) => edits.length === 0).length;
    const why = obstacle ? `; ${left < findings.length ? `${left} ` : ''}not mended, as ${obstacle}` : '';
    const detail = count(findings.length, 'row') + why;
    const amount = findings.length > 0 && folder ? paint('dim', `  (${detail})`) : '';
    return `${paint(COLOURS[state], state.padEnd(6))}  ${where.padEnd(width)}  ${paint('dim', 'shows')} ${paint('cyan', shown)}${amount}\n`;
  });
  return lines.join('');
}

/** Each drawing that was left alone and each page or block that was skipped, with the reason. */
function uncheckedLines(pages: PageReport[], paint: Paint): string {
  const lines = uncheckedIn(pages).map(({ kind, place: { file = '', line }, reason }) => {
    const where = displayPath(file) + (line ? `:${line}` : '');
    return `${paint('dim', kind === 'drawing' ? 'left alone' : 'skipped')}  ${where}  ${paint('dim', `as ${reason}`)}\n`;
  });
  return lines.join('');
}

/** What to do next, if anything. */
function advice({ pages, checks, fix }: Audit): string[] {
  const failed = checks.filter((check) => statesOf(pages, check).includes('stale'));
  if (failed.length > 0) return fix ? failed.map((check) => CHECKS[check].unmended) : [HOW_TO_MEND];
  return pages.length > 0 && pages.every(({ skipped }) => skipped) ? [ALL_SKIPPED] : [];
}

function counts({ pages, checks, fix }: Audit, paint: Paint): string {
  const leftAlone = uncheckedIn(pages).filter(({ kind }) => kind === 'drawing').length;
  const skipped = pages.filter((page) => page.skipped).length;
  const parts = checks.map((check) => {
    const states = statesOf(pages, check);
    const checked = `${count(states.length, CHECKS[check].noun)} checked`;
    if (states.length === 0 && check !== 'trees') return checked;
    const [mended, stale] = ['mended', 'stale'].map((wanted) => states.filter((state) => state === wanted).length);
    return [
      checked,
      ...(fix ? [`${mended} mended`] : []),
      paint(stale ? 'red' : 'green', `${stale} ${CHECKS[check].fault}`),
      ...(check === 'trees' ? [`${leftAlone} left alone`] : []),
    ].join(', ');
  });
  if (skipped > 0) parts.push(`${count(skipped, 'page')} skipped`);
  return `${paint('bold', 'ruut-md:')} ${parts.join('; ')}\n`;
}

function statesOf(pages: PageReport[], check: CheckName): ReturnType<typeof stateOf>[] {
  return pages.flatMap((page) => (page.outcomes[check]?.checked ?? []).map((findings) => stateOf(findings, page)));
}

function uncheckedIn(pages: PageReport[]): Unchecked[] {
  return pages.flatMap(({ skipped, outcomes }) => [
    ...(skipped ? [skipped] : []),
    ...(outcomes.trees?.unchecked ?? []),
  ]);
}
