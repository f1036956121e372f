import { displayPath } from '@ruut/core/internal/errors';
import { messageOf } from '../finding.ts';
import type { Reported } from './findings.ts';

/** What `--json` prints: one array, with a finding on each line. */
export function asJson(findings: Reported[], fix: boolean): string {
  const items = findings.map((finding) => {
    const { check, place, now, commit, mended } = finding;
    const { file = '', line, column = 1 } = place;
    const message = messageOf(finding);
    const item = {
      check,
      file: displayPath(file),
      line,
      column,
      message,
      now,
      commit,
      mended: fix ? mended : undefined,
    };
    // GitHub Actions obeys `##[name]` anywhere in its log, and the escape reads back as the same text.
    return JSON.stringify(item).replaceAll('#[', '#\\u005b');
  });
  return items.length > 0 ? `[\n${items.join(',\n')}\n]\n` : '[]\n';
}
