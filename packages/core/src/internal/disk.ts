// Files and folders, as the commands read them.
export { Folder } from '../disk/folder.ts';
export { NameIndex } from '../disk/name-index.ts';
export { labelOf } from '../disk/names.ts';
export { View } from '../disk/view.ts';
export { unlessRefused } from '../error.ts';
export { Disk } from '../node/disk.ts';
export { decode } from '../node/encoding.ts';
export { fileError, IGNORES_CASE, inCaseOfDisk, namesBelow } from '../node/paths.ts';
export { findRepository } from '../node/root.ts';
export { withSlashes } from '../node/slashes.ts';
