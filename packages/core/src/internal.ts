/**
 * What the packages of this repository share. They are released together and pin each other's
 * exact version. This entry is not for other programs, and may change in any release.
 */
export { type Audited, Auditor, type CodeBlock } from './audit/auditor.ts';
export { drawBlock, type Page } from './block/draw.ts';
export { type Block, fencePlaces, metaOf, placeInContainer } from './block/fence.ts';
export { type Fence, type PluginOptions, pageDrawer, warningPrinter } from './block/plugin.ts';
export { Folder } from './disk/folder.ts';
export { type Place, placed, printable, quote } from './error.ts';
export { keepStoredFigures } from './html/stored.ts';
export { checkLimit, limitOf } from './limits.ts';
export { endOfLine, lineStartsOf, withLineFeeds } from './lines.ts';
export { nearest, suggest } from './nearest.ts';
export { Disk } from './node/disk.ts';
export { decode } from './node/encoding.ts';
export { fileError, namesBelow } from './node/paths.ts';
export { displayPath, formatProblem, inert } from './node/report.ts';
export { checkOptions, optionFromText } from './options/check.ts';
export { DECLARATIONS, type Declaration, kebabCase, type OptionName } from './options/declaration.ts';
export { Source } from './source.ts';
