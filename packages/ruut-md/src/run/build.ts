import { dirname } from 'node:path';
import { RuutError } from '@ruut/core';
import type { Disk } from '@ruut/core/internal/disk';
import { limitOf } from '@ruut/core/internal/errors';
import { FenceCache } from '../directives/scope/fence-cache.ts';
import { PlannedDisk } from '../disk/planned-disk.ts';
import type { Commands } from '../expander/commands.ts';
import type { LocatedJob } from './locate.ts';
import { type Built, buildOne } from './output.ts';

/**
 * Works out every output in memory. A document may include the output of another, or its own. It then reads the new
 * bytes, and is built again until they stop changing, so that a second run finds nothing to do.
 */
export function buildAll(
  jobs: LocatedJob[],
  realDisk: Disk,
  commands: Commands,
  onProgress: (done: number, total: number) => void,
): Built[] {
  const disk = new PlannedDisk(realDisk);
  const shared = { disk, commands, fences: new FenceCache() };
  const { planned } = disk;
  const results = new Map<LocatedJob, Built>();

  let queue = jobs;
  for (let round = 0; queue.length > 0; round++) {
    const changed = new Set<string>();
    const created: string[] = [];
    for (const [index, job] of queue.entries()) {
      onProgress(index, queue.length);
      const { realOutput, outputExists } = job;
      const built = buildOne(job, shared, realDisk);
      results.set(job, built);
      if (!realOutput || built.errors.length > 0) continue;
      const [before, after] = [planned.get(realOutput), built.change?.bytes];
      if (before === after || (before && after?.equals(before))) continue;
      if (!before && !outputExists) created.push(realOutput);
      if (round >= limitOf('includeDepth')) built.errors.push(unsettled(job));
      else changed.add(realOutput);
      if (after) planned.set(realOutput, after);
      else planned.delete(realOutput);
    }
    queue = changed.size === 0 ? [] : jobs.filter((job) => isAffected(results.get(job) as Built, changed, created));
  }
  return [...results.values()];
}

/** Whether a job must be built again, because it read a file that has changed or looked where one was created. */
function isAffected(
  { job: { realInput, realOutput }, dependencies }: Built,
  changed: Set<string>,
  created: string[],
): boolean {
  if (realInput && realInput !== realOutput && changed.has(realInput)) return true;
  if (!dependencies) return false;
  const { files, missing, folders } = dependencies;
  const isListed = (path: string): boolean =>
    dirname(path) !== path && (folders.has(dirname(path)) || missing.has(path) || isListed(dirname(path)));
  return [...files].some((file) => changed.has(file)) || created.some(isListed);
}

function unsettled(job: LocatedJob): RuutError {
  return new RuutError(
    'cycle',
    'this file would change on every run, because it includes its own output; select a part that has no marker',
    { file: job.input, line: 1 },
  );
}
