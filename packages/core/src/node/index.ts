export type { Decoded } from './encoding.ts';
export { type Dependencies, type FolderEntry, Project, type ProjectOptions } from './project.ts';
