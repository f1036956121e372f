import { existsSync } from 'node:fs';
import { RuutError } from '../error.ts';
import type { Project } from '../node/project.ts';

/** Where a relative path leads from some folder, and what is there. */
export interface Candidate {
  path: string;
  kind: 'file' | 'folder' | undefined;
}

/**
 * Picks the folder that a relative path starts from, for text that was written somewhere else than where it stands.
 *
 * @param from tries the path from a folder.
 */
export type PickStart = (from: (folder: string) => Candidate) => string;

/** A path outside the project counts as absent. One that is missing is recorded, so that hosts notice its arrival. */
export function candidateAt(project: Project, path: string): Candidate {
  try {
    if (existsSync(project.confine(path))) return { path, kind: project.isFolder(path) ? 'folder' : 'file' };
    project.dependencies.missing.add(path);
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
  }
  return { path, kind: undefined };
}
