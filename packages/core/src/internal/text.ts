// Lines and offsets.
export {
  ended,
  endOfLine,
  lineCount,
  lineEndAt,
  lineStartsOf,
  startOfLine,
  startOfNextLine,
  withLineFeeds,
} from '../lines.ts';
export { Source } from '../source.ts';
export { TextBuilder } from '../text-builder.ts';
