import { RuutError } from '@ruut/core';
import { audit } from '../audit/audit.ts';
import { type Finding, messageOf } from '../audit/finding.ts';
import { painter } from '../audit/report/colour.ts';
import { findingsOf } from '../audit/report/findings.ts';
import { asJson } from '../audit/report/json.ts';
import { summary } from '../audit/report/summary.ts';
import { colouredDiff, findingLine } from '../audit/report/text.ts';
import { diffOf } from '../run/diff.ts';
import type { Request } from '../run/job.ts';
import { type Write, writeAll } from '../run/write.ts';
import type { Arguments } from './flags.ts';
import { annotation, withoutCommands } from './github.ts';
import { describe, progress } from './report.ts';
import { print } from './streams.ts';

/** `--audit`, with the flags that are its own. Returns the exit code. */
export async function runAudit(request: Request, flags: Arguments['flags']): Promise<number> {
  const meter = progress();
  const asked = { fix: flags.has('fix'), paths: flags.has('paths'), select: flags.get('select') ?? [] };
  const result = await audit(request, asked, meter.update);
  meter.clear();
  const warnings = [...result.warnings, ...result.pages.flatMap((page) => page.warnings)];
  print(2, describe('ruut-md', warnings, 'warning'));

  const changes = result.pages.flatMap(({ change }) => change ?? []);
  writeAll(changes);
  const findings = findingsOf(result);
  const stale = findings.filter(({ mended }) => !mended);
  print(1, flags.has('json') ? asJson(findings, result.fix) : asText(changes, stale, result.encoding));

  const gap = stale.length + changes.length + warnings.length > 0 ? '\n' : '';
  print(2, gap + summary(result, flags.has('verbose'), painter(2)));
  return stale.length > 0 ? 1 : 0;
}

/** The diff of each page that was mended, and then a line for each finding that is left. */
function asText(changes: Write[], stale: Finding[], encoding: string | undefined): string {
  const paint = painter(1);
  const diffs = changes.map(({ file, existing, bytes }) =>
    colouredDiff(withoutCommands(diffOf(file, existing, bytes, encoding).patch), paint),
  );
  const lines = stale.map(
    (finding) =>
      findingLine(finding, paint) + annotation(new RuutError('missing', messageOf(finding), finding.place), 'error'),
  );
  return [...diffs, ...lines].join('');
}
