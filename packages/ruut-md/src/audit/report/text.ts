// Findings and diffs, as a terminal shows them.
import { displayPath, inert } from '@ruut/core/internal/errors';
import { type Finding, messageOf } from '../finding.ts';
import type { Paint } from './colour.ts';

const COLOURS = { subject: 'red', now: 'green', remark: 'dim' } as const;

/** `a.md:3:5: "x" is not in src`. */
export function findingLine(finding: Finding, paint: Paint): string {
  const { file = '', line, column = 1 } = finding.place;
  const message = messageOf(finding, (part, text) => paint(COLOURS[part], text));
  return inert(`${paint('bold', displayPath(file))}${paint('dim', `:${line}:${column}:`)} ${message}\n`);
}

export function colouredDiff(patch: string, paint: Paint): string {
  const styles = { '+': 'green', '-': 'red', '@': 'cyan' } as const;
  return patch.replace(/^[-+@].*/gm, (line, at) =>
    paint(at < patch.indexOf('\n@@') ? 'bold' : styles[line[0] as keyof typeof styles], line),
  );
}
