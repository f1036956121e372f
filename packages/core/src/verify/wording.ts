import { quote } from '../error.ts';

/** The parts of a sentence such as `"a.js" is not in src; it is now lib/b.js (3f2a9c1)`. */
export interface Wording {
  /** The name at fault, as the page has it: `a.js`. */
  subject?: string | undefined;
  /** What is wrong with it: `is not in src`. */
  problem: string;
  /** What became of it, or what to do: `it is now`. */
  advice?: string | undefined;
  /** What to write in its place, which ends the advice: `lib/b.js`. */
  now?: string | undefined;
  /** Stands in parentheses at the end: `3f2a9c1`. */
  remark?: string | undefined;
  /** The short name of the commit that made it stale. */
  commit?: string | undefined;
}

/** @param paint may colour a part. */
export function messageOf(
  { subject, problem, advice, now, remark }: Wording,
  paint: (part: 'subject' | 'now' | 'remark', text: string) => string = (_, text) => text,
): string {
  return [
    subject === undefined ? '' : `${paint('subject', quote(subject))} `,
    problem,
    advice === undefined ? '' : `; ${advice}`,
    now === undefined ? '' : ` ${paint('now', now)}`,
    remark === undefined ? '' : ` ${paint('remark', `(${remark})`)}`,
  ].join('');
}
