import { audit } from '../audit/audit.ts';
import { diffOf } from '../run/diff.ts';
import type { Request } from '../run/job.ts';
import { writeAll } from '../run/write.ts';
import { colouredDiff, counts, findingLines, isStale, treeLines } from './audit-report.ts';
import { painter } from './colour.ts';
import { withoutCommands } from './github.ts';
import { describe, progress } from './report.ts';
import { print } from './streams.ts';

const HOW_TO_MEND = 'Add --fix to mend the stale trees. To skip one, put <!-- ruut-ignore --> above its block.';
const NOT_MENDED = '--fix cannot safely mend the trees that are still stale. Edit them by hand.';

/** `--audit`, with or without `--fix`. Returns the exit code. */
export function runAudit(request: Request, fix: boolean): number {
  const meter = progress();
  const result = audit(request, fix, meter.update);
  meter.clear();
  const { trees, changes, warnings, encoding } = result;
  const [out, err] = [painter(1), painter(2)];
  print(2, describe('ruut-md', warnings, 'warning'));

  writeAll(changes);
  for (const { file, existing, bytes } of changes)
    print(1, colouredDiff(withoutCommands(diffOf(file, existing, bytes, encoding).patch), out));
  const stale = trees.filter(isStale);
  print(1, stale.map((tree) => findingLines(tree, out)).join(''));

  const gap = stale.length + changes.length + warnings.length > 0 ? '\n' : '';
  const advice = stale.length > 0 ? `${err('dim', fix ? NOT_MENDED : HOW_TO_MEND)}\n` : '';
  print(2, `${gap}${treeLines(trees, err)}${trees.length > 0 ? '\n' : ''}${advice}${counts(result, fix, err)}`);
  return stale.length > 0 ? 1 : 0;
}
