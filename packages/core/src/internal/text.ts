// Lines and offsets.
export { default as stringWidth } from 'fast-string-width';
export {
  columnAt,
  ended,
  endOfLine,
  lineCount,
  lineEndAt,
  lineStartsOf,
  startOfLine,
  startOfNextLine,
  withLineFeeds,
} from '../lines.ts';
export { isMarkdown } from '../select/excerpt.ts';
export { firstPassing, Source } from '../source.ts';
export { TextBuilder } from '../text-builder.ts';
