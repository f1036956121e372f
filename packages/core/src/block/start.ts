import { existsSync } from 'node:fs';
import { RuutError } from '../error.ts';
import type { Project } from '../node/project.ts';

/** Where a relative path leads from some folder, and what is there. */
export interface Candidate {
  path: string;
  kind: 'file' | 'folder' | undefined;
}

/**
 * Picks the folder that a relative path starts from, for text that was copied or pasted from another folder.
 *
 * @param from resolves the path from a given folder, and says what is there.
 */
export type PickStart = (from: (folder: string) => Candidate) => string;

/**
 * Says what is at a path. One outside the project counts as absent. A missing one is recorded as a dependency, so that
 * the host draws the page again when the file appears.
 */
export function candidateAt(project: Project, path: string): Candidate {
  try {
    if (existsSync(project.confine(path))) return { path, kind: project.isFolder(path) ? 'folder' : 'file' };
    project.dependencies.missing.add(path);
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
  }
  return { path, kind: undefined };
}
