import { audit } from '../audit/audit.ts';
import { diffOf } from '../run/diff.ts';
import type { Request } from '../run/job.ts';
import { writeAll } from '../run/write.ts';
import { advice, colouredDiff, counts, findingLines, staleIn, treeLines, uncheckedLines } from './audit-report.ts';
import { painter } from './colour.ts';
import { withoutCommands } from './github.ts';
import { describe, progress } from './report.ts';
import { print } from './streams.ts';

/** `--audit`, with the flags that are its own. Returns the exit code. */
export function runAudit(request: Request, hasFlag: (flag: 'fix' | 'paths' | 'verbose') => boolean): number {
  const fix = hasFlag('fix');
  const meter = progress();
  const result = audit(request, { fix, paths: hasFlag('paths') }, meter.update);
  meter.clear();
  const { pages, notes, encoding } = result;
  const [out, err] = [painter(1), painter(2)];
  const warnings = [...result.warnings, ...pages.flatMap((page) => page.warnings)];
  print(2, describe('ruut-md', warnings, 'warning'));

  const changes = pages.flatMap(({ change }) => change ?? []);
  writeAll(changes);
  for (const { file, existing, bytes } of changes)
    print(1, colouredDiff(withoutCommands(diffOf(file, existing, bytes, encoding).patch), out));
  const stale = pages.flatMap(staleIn);
  print(1, findingLines(stale, out));

  const lists =
    treeLines(
      pages.flatMap(({ trees }) => trees),
      err,
    ) + (hasFlag('verbose') ? uncheckedLines(pages, err) : '');
  const gap = stale.length + changes.length + warnings.length > 0 ? '\n' : '';
  const hints = [...notes.map((note) => `Note: ${note}.`), ...advice(pages, fix)].map(
    (line) => `${err('dim', line)}\n`,
  );
  print(2, `${gap}${lists}${lists && '\n'}${hints.join('')}${counts(result, fix, err)}`);
  return stale.length > 0 ? 1 : 0;
}
