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
export {
  ended,
  endOfLine,
  lineCount,
  lineEndAt,
  lineStartsOf,
  startOfLine,
  startOfNextLine,
  withLineFeeds,
} from './lines.ts';
export { nearest, suggest } from './nearest.ts';
export { Disk } from './node/disk.ts';
export { decode } from './node/encoding.ts';
export { fileError, namesBelow } from './node/paths.ts';
export { displayPath, formatProblem, inert } from './node/report.ts';
export { checkOptions, optionFromText } from './options/check.ts';
export { DECLARATIONS, type Declaration, kebabCase, type OptionName } from './options/declaration.ts';
export { reindent } from './select/dedent.ts';
export { type Excerpt, excerptOf, linesOf, mapLines, sliced, sourceOf, trimmed } from './select/excerpt.ts';
export { type Filter, integer, nameOf, wantsBody } from './select/filter.ts';
export { SELECTORS, select } from './select/index.ts';
export { selectLines } from './select/lines.ts';
export { Source } from './source.ts';
export { TextBuilder } from './text-builder.ts';
