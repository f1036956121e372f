import { type Disk, namesBelow } from '@ruut/core/internal/disk';

/**
 * Throws if a path that lies in the repository of the working folder leads out of it, or into `.git`.
 * The page's own project cannot tell: it may be a submodule, or another repository behind a link.
 */
export function confineToWorkingProject(path: string, root: string | undefined, disk: Disk): void {
  const working = disk.rootOf(process.cwd(), root);
  if (working.fixed && namesBelow(working.path, path)) working.locate(path);
}
