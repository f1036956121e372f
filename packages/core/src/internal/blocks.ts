// Draws one block, and declares its options.
export { drawBlock, type Page } from '../block/draw.ts';
export { type Block, fencePlaces, metaOf, placeInContainer } from '../block/fence.ts';
export { keepStoredFigures } from '../html/stored.ts';
export { checkOptions, optionFromText } from '../options/check.ts';
export { DECLARATIONS, type Declaration, kebabCase, type OptionName } from '../options/declaration.ts';
