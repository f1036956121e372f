/**
 * What the packages of this repository share. They are released together and pin each other's
 * exact version. This entry is not for other programs, and may change in any release.
 */
export { type Drawn, drawBlock, type Outcome, type Page } from './block/draw.ts';
export { type Block, fencePlaces, metaOf, placeInContainer } from './block/fence.ts';
export { type Fence, type PluginOptions, pageDrawer, warningPrinter } from './block/plugin.ts';
export { type Place, placed, printable, quote } from './error.ts';
export { checkLimit, limitError, limitOf } from './limits.ts';
export { eachLine, endOfLine, lineStartsOf, startOfLine, startOfNextLine, withLineFeeds } from './lines.ts';
export { suggest } from './nearest.ts';
export { Disk } from './node/disk.ts';
export { checkEncoding, decode, encode } from './node/encoding.ts';
export { fileError, namesBelow, realPath } from './node/paths.ts';
export { readBytes } from './node/read-file.ts';
export { displayPath, formatProblem } from './node/report.ts';
export { checkOptions, optionFromText } from './options/check.ts';
export { DECLARATIONS, type Declaration, kebabCase, type OptionName } from './options/declaration.ts';
export { Source } from './source.ts';
