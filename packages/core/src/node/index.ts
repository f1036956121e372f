export type { FolderEntry } from './disk.ts';
export type { Decoded } from './encoding.ts';
export { type Dependencies, Project, type ProjectOptions } from './project.ts';
