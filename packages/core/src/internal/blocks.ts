// Draws one block or sample, and declares the options of both.
export { drawBlock, type Page } from '../block/draw.ts';
export { type Block, fencePlaces, isSample, metaOf, placeInContainer } from '../block/fence.ts';
export { drawSample } from '../block/sample/draw.ts';
export { checkSamples, type SampleOptions } from '../block/sample/options.ts';
export { fromRootDir } from '../block/sample/path.ts';
export { readSampleWords } from '../block/sample/words.ts';
export { TranslatedProject } from '../block/translations.ts';
export { keepStoredFigures } from '../html/stored.ts';
export { checkOptions, optionFromText } from '../options/check.ts';
export { DECLARATIONS, type Declaration, kebabCase, type OptionName } from '../options/declaration.ts';
export { ignoreWarnings } from '../options/ignore.ts';
export { parseMeta, splitWords } from '../options/meta.ts';
