// The value of a sample's `file=`: a path, which may start at `<rootDir>`, and may end in ranges of lines.
import { resolve } from 'node:path';
import { quote, RuutError } from '../../error.ts';
import type { LineRange } from '../../select/lines.ts';
import type { SampleOptions } from './options.ts';

export interface SamplePath {
  path: string;
  /** It is empty for the whole file. */
  ranges: LineRange[];
  /** The ranges as typed, such as `#L1-L2,L6`. */
  fragment: string;
}

const ROOT_DIR = '<rootDir>';
/** Rspress's name for the working folder. */
const RSPRESS_ROOT = '<root>';
/** `L3`, `L3-` and `L3-L9`. Like remark-code-import, this takes `L3L9` for `L3`. */
const RANGE = /L(\d+)(-?)(?:L(\d+))?/g;
/** A `#` alone is the whole file. */
const FRAGMENT = new RegExp(`#(?:${RANGE.source}(?:,${RANGE.source})*)?$`);

export function readPath(typed: string): SamplePath {
  const fragment = FRAGMENT.exec(typed)?.[0] ?? '';
  const path = typed.slice(0, typed.length - fragment.length);
  if (path === '') throw new RuutError('option', `file needs a path before ${quote(fragment)}`);
  const ranges = [...fragment.matchAll(RANGE)].map(([range, from, dash, to]) => {
    // For remark-code-import, line 0 is the first line too.
    const first = Math.max(Number(from), 1);
    const end = to === undefined ? undefined : Number(to);
    const last = dash ? end : first;
    if (last !== undefined && last < first)
      throw new RuutError('option', `the range #${range} ends before it starts; put the first line first`);
    return { first, last };
  });
  return { path, ranges, fragment };
}

/** The absolute form of a path that starts with `<rootDir>` or `<root>`, which is the same on every page. */
export function fromRootDir(typed: string, { rootDir = '' }: SampleOptions): string | undefined {
  const start = [ROOT_DIR, RSPRESS_ROOT].find((name) => typed.startsWith(name));
  return start && resolve(start === ROOT_DIR ? rootDir : '', `./${typed.slice(start.length).replaceAll('\\', '/')}`);
}
