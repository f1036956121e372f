import { join } from 'node:path';
import { RuutError } from '@ruut/core';
import type { ProjectFiles } from './files.ts';

/** The text of a file as it is today. Undefined if it is missing or binary, or leads out of the project. */
export function textOf(path: string, { root }: ProjectFiles): string | undefined {
  try {
    return root.project.readText(join(root.path, path)).text;
  } catch (error) {
    if (error instanceof RuutError) return undefined;
    throw error;
  }
}
