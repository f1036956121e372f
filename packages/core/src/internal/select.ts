// Excerpts of files, and the filters that select from them.
export {
  type Excerpt,
  excerptOf,
  kindAfterChange,
  linesOf,
  mapLines,
  sliced,
  sourceOf,
  trimmed,
} from '../select/excerpt.ts';
export { type Filter, integer, nameOf, type Warn, wantsBody } from '../select/filter.ts';
export { SELECTORS } from '../select/index.ts';
export { type LineRange, reindent, selectLines } from '../select/lines.ts';
export { withMarkedLines } from '../select/marked-lines.ts';
export { passageFor } from '../select/passages/describe.ts';
